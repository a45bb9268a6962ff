title: The loads that a surface implies
cite: {clause: member uses}
rests_on: source
keys: {surface: exact, action: exact}
note: >-
  Beside a site, a member must take each load that is demanded. Wind toward a roof is not, since it does not govern
  beside snow or roof live load. With or without a site, area loads need dead load and any one load that serves; older
  codes call a roof's live load simply live.
