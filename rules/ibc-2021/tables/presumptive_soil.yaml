title: Presumptive load-bearing values of soil
cite: {clause: "1806.2", table: "1806.2"}
rests_on: source
keys: {soil_class: exact}
note: Mud, organic soil, peat and unprepared fill have no class.
