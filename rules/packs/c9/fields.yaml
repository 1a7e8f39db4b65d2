# The other fields come from nzs3604. One that is named again here keeps every key that is not given.
plan:
  soil_class:
    note: If not given, the least favourable class is taken.
  overall_height:
    note: From the lowest ground to the top of the roof. NZS 3604's demand stops at 10 m.

block:
  storeys:
    note: Of the building. This route stops at two.
  ductility:
    headings: [μ, µ, mu, Ductility μ, Ductility µ, Ductility factor, Structural ductility factor]
    min: 1
    max: 6
    assume: 1.25
    note: μ. Give more than 1.25 only for a ductile mechanism that has been identified and justified.
  performance_factor:
    headings: [Sp, Performance factor Sp, Structural performance factor]
    min: 0.1
    max: 1
    assume: 0.5
    note: Sp. C9.4.2 recommends 0.5 for timber; a subfloor takes the value that suits its foundations.
  subfloor_height:
    headings: [Height of subfloor, Subfloor ht, Maximum subfloor height]
    unit: m
    min: 0
    note: At its highest. A subfloor of 0.6 m or less does not govern, and need not be scheduled.

direction:
  earthquake_demand:
    note: NZS 3604's demand, before it is scaled for Ductility and Performance factor. Leave it blank to use the tables alone.

line:
  external_length:
    rare: true
  line_length:
    note: Only limits how much new bracing is suggested.

element:
  type:
    listed_in: [walls.type, products.type]
    note: A type from Table C9.2, an NZS 3604 product, or any name together with its own Earthquake rating.
  length:
    note: Needed for a type that is rated per metre. For a brace, the length of the wall that holds it.
  condition:
    headings: [Condition factor, Decay factor, Deterioration factor]
    min: 0
    max: 1
    assume: 1
    note: 1 for sound timber; less for rot, borer or damage (C9.4.4.5).
  earthquake_bu:
    rare: true
    note: Used only for a type that is not listed and has no Earthquake rating.

diaphragm:
  diaphragm_type:
    type: text
    listed_in: [diaphragms.type]
    note: >
      From Table C9.3. A1 and A2 are straight roof sarking, loaded along and across the rafters; B is diagonal sarking;
      C1 and C2 are tongue and groove floors, loaded along and across the joists; E is a blocked plasterboard ceiling.
      +D is for a sheet lining that has been re-nailed.
  depth:
    headings: [Diaphragm depth]
    unit: m
    min: 0
    note: Its length along the support, parallel to the load.
  shear:
    headings: [Diaphragm shear, Support shear, Shear demand, Shear force]
    unit: kN
    min: 0
    max: 10000
    zero_is_blank: true
    note: At its support, under the full earthquake demand. It is not scaled.
