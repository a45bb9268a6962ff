# Comments that concern the drawings and follow from no calculation. They cite no clause, because what is required
# differs from office to office. The `comments` of an office file take the place of this list.
seal:
  text: Provide drawings and calculations that bear the seal and signature of the design professional who is responsible for them.
truss-drawings:
  text: >-
    Provide the truss design drawings and the placement plan, with loads, reactions, bearings and permanent bracing. If the
    trusses are a deferred submittal, list them as such on the title sheet.
soils-report:
  text: >-
    Provide the soils report on which the foundation design relies, or state on the drawings the class of soil and the
    presumptive values that were used.
special-inspection:
  text: >-
    Provide a statement of special inspections that lists the work to be inspected, how often and by whom, or state on the
    drawings why none is required.
