wood:
    product:
      title: Wood product
      unit: text
      field: lumber.product
      choices: [sawn, glulam, lvl, psl, lsl, composite]
    species_given: {title: Species, unit: text, field: lumber.species}
    grade_given: {title: Grade, unit: text, field: lumber.grade}
    size: {title: Nominal size, unit: text, field: lumber.size}
    plies_given: {title: Number of plies, unit: number, field: lumber.plies}
    flat: {title: Laid flat, unit: boolean, field: lumber.flat}
    b_given: {title: Breadth, unit: in, field: lumber.b}
    d_given: {title: Depth, unit: in, field: lumber.d}
    F_b_given: {title: Reference bending value, unit: psi, field: lumber.values.Fb}
    F_t_given: {title: Reference tension value, unit: psi, field: lumber.values.Ft}
    F_v_given: {title: Reference shear value, unit: psi, field: lumber.values.Fv}
    F_c_perp_given: {title: Reference value across the grain, unit: psi, field: lumber.values.Fc_perp}
    F_c_given: {title: Reference compression value, unit: psi, field: lumber.values.Fc}
    E_given: {title: Reference modulus of elasticity, unit: psi, field: lumber.values.E}
    E_min_given: {title: Reference modulus for stability, unit: psi, field: lumber.values.Emin}
    G_given: {title: Specific gravity, unit: number, field: lumber.values.G}
    F_b_neg_given: {title: Reference bending value with the top in tension, unit: psi, field: lumber.values.Fb_neg}
    F_by_given: {title: Reference bending value about the weak axis, unit: psi, field: lumber.values.Fby}
    F_vy_given: {title: Reference shear value about the weak axis, unit: psi, field: lumber.values.Fvy}
    E_y_given: {title: Reference modulus about the weak axis, unit: psi, field: lumber.values.Ey}
    C_F_given: {title: The maker's depth factor, unit: number, field: lumber.depth_factor}
    density_given: {title: Density, unit: pcf, field: lumber.density}
    density_assumed:
      title: Density of wood of no stated species
      unit: pcf
      field: lumber.density
      default: 50 pcf
      assumed: Softwood lumber, glulam and composite lumber weigh less.
    service:
      title: Moisture in service
      unit: text
      field: service
      choices: [dry, wet]
      default: dry
      assumed: Dry service is the reference condition of the NDS.
    temperature:
      title: Sustained temperature
      unit: degF
      field: temperature
      symbol: T
      default: 100 degF
      assumed: Up to 100 °F is the reference condition of the NDS.
    incised:
      title: Incised for treatment
      unit: boolean
      field: incised
      default: false
      assumed: Lumber that is not incised is the reference condition of the NDS.
beam_column:
    fastening:
      title: How the plies are joined
      unit: text
      field: lumber.fastening
      choices: [nailed, bolted]
      default: nailed
      assumed: Nails give the lower factor. Compare the nailing on the drawings with NDS 15.3.3.
