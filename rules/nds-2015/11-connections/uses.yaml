- name: separate_uses
  title: The uses of the connection are separate joints
  cite: {clause: "11.1.1"}
  rests_on: secondary
  for: connection
  inputs: [has_two_uses]
  when: has_two_uses
  not_applicable: It has either loads of its own or those of the elements that name it.
  evidence: >-
    The connection has loads of its own, and another element counts on its whole capacity. The drawings must show
    these as separate joints.
  remedy: Give each joint its own mark, or name the details.
