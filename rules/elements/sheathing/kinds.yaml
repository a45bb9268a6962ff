- kind: sheathing
  title: Floor or roof sheathing
  needs: [[NDS]]
  includes: [occupied]
  inputs:
    penny: {title: Size of the nails in pennyweight, unit: number}
    has_free_edges: {title: The edges are stated to have no support, unit: boolean}
    W_given: {title: Allowable wind uplift of one nail, unit: lbf}
  links:
    nail: {to: connection, field: nails.withdrawal}
