format: 1
decisions:
  - finding: shop.purlin.deflection_live
    action: accept
    by: Plan review
    date: '2026-12-24'
    reason: Shown on sheet S2.
    basis: 798ce716883dd746f46e1dc8
    status: fail
    ratio: 1.579886
    inputs:
      load_level: asd
      post_frames.shop.eave_height: 14 ft
      post_frames.shop.frame_spacing: 8 ft
      post_frames.shop.purlins.finish: metal
      post_frames.shop.purlins.lumber.grade: No. 1
      post_frames.shop.purlins.lumber.size: 2x4
      post_frames.shop.purlins.lumber.species: Southern Pine
      post_frames.shop.purlins.spacing: 24 in
      post_frames.shop.roof.overhang: 1 ft
      post_frames.shop.roof.pitch: '4:12'
      post_frames.shop.roof.shape: gable
      post_frames.shop.width: 40 ft
      site.risk_category: II
      site.roof_live: 20 psf
      site.snow.flat_roof: 21 psf
      site.snow.ground: 30 psf
      site.snow.roof_exposure: partial
      site.snow.sliding: none
      site.snow.thermal: unheated
      site.wind.cladding.roof: 11 psf
      site.wind.cladding.roof_uplift: 56 psf
      site.wind.exposure: C
  - finding: shop.purlin.deflection_total
    action: accept
    by: Plan review
    date: '2026-12-24'
    reason: Shown on sheet S2.
    basis: bac1f22c54a0d692be10d3da
    status: fail
    ratio: 1.007911
    inputs:
      post_frames.shop.eave_height: 14 ft
      post_frames.shop.frame_spacing: 8 ft
      post_frames.shop.purlins.dead: 1.5 psf
      post_frames.shop.purlins.finish: metal
      post_frames.shop.purlins.lumber.grade: No. 1
      post_frames.shop.purlins.lumber.size: 2x4
      post_frames.shop.purlins.lumber.species: Southern Pine
      post_frames.shop.purlins.spacing: 24 in
      post_frames.shop.roof.overhang: 1 ft
      post_frames.shop.roof.pitch: '4:12'
      post_frames.shop.roof.shape: gable
      post_frames.shop.width: 40 ft
      site.risk_category: II
      site.roof_live: 20 psf
      site.snow.flat_roof: 21 psf
      site.snow.ground: 30 psf
      site.snow.roof_exposure: partial
      site.snow.sliding: none
      site.snow.thermal: unheated
      site.wind.cladding.roof: 11 psf
      site.wind.cladding.roof_uplift: 56 psf
      site.wind.exposure: C
  - finding: shop.purlin.bending
    action: accept
    by: Plan review
    date: '2026-12-24'
    reason: Shown on sheet S2.
    basis: c9a087b97b763838285d0ed1
    status: fail
    ratio: 1.667594
    inputs:
      post_frames.shop.eave_height: 14 ft
      post_frames.shop.frame_spacing: 8 ft
      post_frames.shop.purlins.braced.bottom: none
      post_frames.shop.purlins.braced.top: continuous
      post_frames.shop.purlins.dead: 1.5 psf
      post_frames.shop.purlins.lumber.grade: No. 1
      post_frames.shop.purlins.lumber.size: 2x4
      post_frames.shop.purlins.lumber.species: Southern Pine
      post_frames.shop.purlins.spacing: 24 in
      post_frames.shop.roof.overhang: 1 ft
      post_frames.shop.roof.pitch: '4:12'
      post_frames.shop.roof.shape: gable
      post_frames.shop.width: 40 ft
      site.risk_category: II
      site.roof_live: 20 psf
      site.snow.flat_roof: 21 psf
      site.snow.ground: 30 psf
      site.snow.roof_exposure: partial
      site.snow.sliding: none
      site.snow.thermal: unheated
      site.wind.cladding.roof: 11 psf
      site.wind.cladding.roof_uplift: 56 psf
      site.wind.exposure: C
  - finding: shop.girt.cladding.stated_pressure
    action: accept
    by: Plan review
    date: '2026-12-24'
    reason: Shown on sheet S2.
    basis: 037015d706a45c8f5dc27845
    status: fail
    inputs:
      load_level: asd
      post_frames.shop.eave_height: 14 ft
      post_frames.shop.frame_spacing: 8 ft
      post_frames.shop.girts.spacing: 24 in
      post_frames.shop.roof.pitch: '4:12'
      post_frames.shop.roof.shape: gable
      post_frames.shop.width: 40 ft
      site.wind.cladding.wall: 12 psf
      site.wind.enclosure: enclosed
      site.wind.exposure: C
      site.wind.speed: 115 mph
