- name: chain_movements
  title: Exact movement of each point of a chain of springs
  call: spring_chain.movements
  takes: {supports: list of lbf/in, ties: list of lbf/in, loads: list of lbf}
  gives: list of in

- name: chain_wall_share
  title: End reaction of a uniform chain, with a unit load on each inner point and half on each end
  call: spring_chain.wall_share
  takes: {points: number, inner: lbf/in, end: lbf/in, tie: lbf/in}
  gives: number

- name: chain_frame_share
  title: Reaction of the middle support of the same chain
  call: spring_chain.frame_share
  takes: {points: number, inner: lbf/in, end: lbf/in, tie: lbf/in}
  gives: number

- name: chain_buckling_share
  title: Weight that leans on a chain of springs, as a share of the weight at which it buckles
  call: spring_chain.buckling_share
  takes: {supports: list of lbf/in, ties: list of lbf/in, leaning: list of lbf/in}
  gives: number

- name: chain_leaning_movements
  title: Exact movement of each point of a chain of springs on which weight leans
  call: spring_chain.leaning_movements
  takes: {supports: list of lbf/in, ties: list of lbf/in, loads: list of lbf, leaning: list of lbf/in}
  gives: list of in
