"""A local pack that adds inputs, and a design that states them."""

INPUTS = """\
- {name: W_2, for: site, title: Winter wind parameter, unit: number, field: snow.winter_wind}
- {name: camber, for: beam, title: Camber, unit: in, default: 0 in, assumed: Sawn lumber is straight.}
- {name: stamped, for: wood, title: Bears a grade stamp, unit: boolean, field: lumber.stamped}
- {name: dried, for: wood, title: How it was dried, unit: text, choices: [kiln, air], field: lumber.dried}
"""
RULES = """\
- {name: town_wind, title: Winter wind, cite: {clause: "1"}, rests_on: source, for: site,
   inputs: [W_2], check: W_2 <= 0.6, remedy: Shelter the roof.}
- {name: town_camber, title: Camber, cite: {clause: "1"}, rests_on: source, for: beam,
   inputs: [camber], check: camber <= 1 in, remedy: Use less camber.}
- {name: town_stamp, title: Stamp, cite: {clause: "1"}, rests_on: source, for: beam,
   inputs: [stamped, dried], check: stamped and dried == "kiln", remedy: Use stamped lumber.}
"""
DESIGN = {
    "format": 1,
    "project": {"name": "Joist"},
    "standards": ["IBC-2021"],
    "site": {"snow": {"ground": "30 psf", "winter_wind": 0.45}},
    "beams": {
        "J1": {
            "use": "floor_joist",
            "lumber": {"species": "DF-L", "grade": "No. 2", "size": "2x10", "stamped": True, "dried": "kiln"},
            "spacing": "16 in",
            "spans": "12 ft",
            "bearing": "2 in",
            "braced": {"top": "continuous"},
            "loads": {"dead": "10 psf", "live": "40 psf"},
            "camber": "12.7 mm",
        }
    },
}


def write_pack(folder, inputs=INPUTS, rules=RULES):
    (folder / "ledger").mkdir(parents=True)
    (folder / "pack.yaml").write_text("id: Town\ntitle: Town ordinance\nfamily: Town\nworks_with: [[IBC-2021]]\n")
    (folder / "ledger/all.yaml").write_text('- {clause: "1", title: All, coverage: computed}\n')
    (folder / "inputs.yaml").write_text(inputs)
    if rules:
        (folder / "rules.yaml").write_text(rules)
    return folder
