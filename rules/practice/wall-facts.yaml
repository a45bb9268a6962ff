- all_rules: {for: wall_line, rests_on: unconfirmed}

- name: G_members
  title: Least specific gravity of the studs, posts and plate that are described
  cite: {clause: one wall}
  inputs: [framed.studs.G, post.G, collector.G]
  when: given(framed.studs.G) or given(post.G) or given(collector.G)
  value: >-
    min(framed.studs.G if given(framed.studs.G) else 1, post.G if given(post.G) else 1,
    collector.G if given(collector.G) else 1)
  unit: number

- name: stated_gravity
  title: The specific gravity stated is that of the species named
  cite: {clause: one wall}
  inputs: [G_given, species]
  when: given(G_given) and given(species)
  not_applicable: The framing states only one of the two.
  check: min(G_given, 0.5) <= lookup("wood_species.G", species=species) + 0.005
  ratio: false
  if_not: review
  because: The specific gravity stated, which was used, is higher than that of the species.
  remedy: Correct one of them, or submit the grade stamp that gives the higher figure.
  unit: number

- name: wet_framing
  title: Sheathing is fastened to framing that is wet in service
  cite: {clause: one wall}
  inputs: [framed.studs.service, post.service, collector.service]
  when: >-
    (given(framed.studs.service) and framed.studs.service == "wet") or (given(post.service) and post.service == "wet")
    or (given(collector.service) and collector.service == "wet")
  not_applicable: The framing is in dry service.
  evidence: >-
    The tables of shear walls are for dry service. A calculation must reduce the nailing, the hold-downs and all the
    framing of this wall for moisture.
  remedy: Keep the wall dry, or submit the calculation.

- name: base_fasteners
  title: The fasteners described give the capacity stated for the base
  cite: {clause: one wall}
  inputs: [v_base_given, s_base, D_bolt, D_base_nail]
  when: given(v_base_given) and (given(s_base) or given(D_bolt) or given(D_base_nail))
  not_applicable: The base does not state both a capacity and its fasteners.
  evidence: The capacity stated was not derived from the bolts or nails. A calculation must show that they give it.
  remedy: Name the calculation, or describe the fasteners as a connection.
