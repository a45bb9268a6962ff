- name: connection_edition
  title: The fastener equations suit the edition named
  cite: {clause: "12.3"}
  rests_on: secondary
  for: dowel_connection
  inputs: []
  evidence: >-
    That the fasteners also meet the 1997 edition, which treats penetration and the modes of nails and screws
    differently. The figures here follow the 2015 edition.
  remedy: Name a later edition of the NDS, or name the calculation under evidence.
  note: The clause number is that of the 2015 edition.
