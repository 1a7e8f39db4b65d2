# The English that any schedule is written in. A pack's layout.yaml adds its standard's words under the same two keys.

# Each word, and the other ways of writing it. A plural needs no entry.
words:
  length: [len, lgth, lth, lngth, l, lw, lb, long]
  height: [ht, hgt, hght, h, hw, tall]
  width: [wide, breadth]
  position: [pos, posn, chainage, coordinate, coord, ordinate, set out, setout, station]
  spacing: [spacings, crs, centres, centers, ctrs, c c, spaced]
  distance: [dist, dim, dimension]
  previous: [prev, last, preceding, prior]
  count: [qty, quantity, no of, number of, no off, number off, nr of]
  id: ["no", nr, num, number, ref, reference, label, mark, tag, name, identification, identifier]
  element: [elem, elt, brace, panel, member]
  line: [grid, gridline, grid line, axis]
  direction: [dir, dirn, orientation]
  type: [system, product, spec, specification]
  angle: [ang, rotation, skew]
  external: [ext, exterior, outside, outer, extl, extern]
  internal: [int, interior, inside]
  required: [req, reqd, req d, rqd, requirement, demand, needed, need, target]
  achieved: [provided, prov, provd, capacity, resistance, achvd, ach, supplied, supply, resisted, strength, contribution]
  total: [tot, subtotal, sub total, sum, σ, grand total]
  rating: [rate, rated]
  minimum: [min]
  greatest: [max, maximum, largest, widest]
  building: [bldg]
  storey: [story, stories]
  thickness: [thk, thick]
  diameter: [dia, diam]
  weight: [wt]
  average: [avg, ave, av, mean]
  class: [classification, category]
  roof: [roofing]
  nail: [nailing]

topics:
  # These say nothing about what a heading means.
  filler: [and, of, the, to, for, in, on, a, an, s, is, are, be, bracing, design, designed, actual, adopted, stated, used,
    value, calculated, calc, as, built, measured, this, each, direction, both, either, all, from, by, per, applied,
    final, governing, overall, selected, nominal, average, typical, typ, or, net, effective, unit, site, probable,
    table, fig, figure, clause, sheet, box, see, lateral, horizontal, summary, schedule, main]
  # A heading with one of these is about something other than the bracing, unless its field's own headings have it too.
  other things: [cost, price, job, order, invoice, date, rev, revision, note, comment, drawing, page, phone, window, door,
    lintel, sill, head, nail, screw, fixing, bolt, stud, nog, dwang, joist, rafter, truss, batten, purlin, skirting,
    fence, garden, fire, acoustic, stc, beam, lot, section, bench, dado, tile, paint, insulation, room, base, top,
    volume, weight, lining, board, thickness, anchor, strap, opening, snow, corrosion, climate, flood, durability,
    stock, waste, labour, washer, edge, cavity, ground, slab, pipe, rod]
  # What a drawing office schedules beside the bracing.
  other schedules: [window, door, joinery, glazing, skylight, lintel, beam, truss, rafter, joist, purlin, bearer, footing,
    finish, finishes, room, paint, plumbing, electrical, lighting, fixture, appliance, hardware, insulation, flashing,
    cabinetry, costing, quote, takeoff, take off, order, material, quantities, price, transmittal, register, drawing,
    tie down, connection, rev, revision, issue, fixing]
  # These head the columns of such schedules, or stand in their Type column.
  other measures: [glazing, glass, sill, lintel, span, swing, leaf, reveal, awning, casement, sliding, slider, stacker,
    bifold, hinged, louvre, sash, lvl, hyspan, glulam, pfc, ub, flitch, sg8, msg8, sg10, mgp10, c16, c24]
  money: [cost, price, amount, dollar, gst]
  # A part of a building that may be braced on its own.
  parts: [house, dwelling, garage, wing, unit, block, area, part, zone, sleepout, sleep out, studio, extension, addition,
    annex, annexe, pod, pavilion, carport, shed, flat, townhouse, module, cottage, residence, link, office, workshop]
  storeys: [floor, flr, storey, level, lvl, lev, up, down, upstairs, downstairs, ground, first, 1st, second, 2nd, upper,
    lower, top, bottom, basement, gf, ff, l0, l1, l2]
  legends: [legend, key, product, type, system, rating, lookup, library, data]
  # A title may have these beside a subject's name, and they are no part of it.
  title words: [continued, cont, contd, calcs, calculation, calculations, worksheet, report, running, acting, parallel,
    perpendicular, loading, load, loads, check, checks, provision, results, racking, plan, ridge, wall, walls, page]
  continued: [continued, cont, contd, ctd]
  # A row of the designer's working that is neither a sum nor a demand.
  comparisons: [surplus, margin, ratio, excess, spare, difference, diff, shortfall, deficit, reserve, utilisation,
    utilization, percent, percentage, balance, check, result, status, ok, complies, compliance, comply, pass, verdict,
    adequate, nbs, score]
  verdicts: [check, result, ok, complies, compliance, comply, compliant, pass, verdict, adequate, satisfied, met,
    satisfactory, acceptable]
  limits: [minimum, greatest, limit, limited, allowed, allowable, permitted, least, up to, exceed, cap, capped, over,
    under, than, if, where, unless]
  additions: [add, added, additional, extra, plus, allow, allowance, increase, increased, further, transferred, excludes,
    excluding, not included]
  factors: [factor, reduction, multiplier, efficiency, coefficient, modifier, derating, adjustment]
  inclusion: [include, included, incl, inc, active, use, in use, counted, keep, retain, retained, current, structural,
    credit, credited, contributes, contributing, enabled, "on off", count in, count as]
  # What a remark on a wall may be about. Any of these puts the wall's credit in doubt.
  changes: [reduced, reduce, shortened, shorter, changed, change, now, moved, relocated, replaced, replace, substituted,
    substitute, substitution, swapped, instead, in lieu, cut, trimmed, only, downgraded, actually, lost, damaged, rotten,
    overlaps, overlap, same piece, same panel, duplicate, missing, shared, counted, becomes, converted, left open, other face, other side of, same wall, reverse side, reverse face, back to back, other way, other direction, left off, left out, left unlined, comes out, come out,
    taken out, knocked, opened up, notched, severed, broken, split, short, stops short, really, in fact, wrong, error,
    mistake, mistyped, should be, should read, lost, gone]
  uncertainty: [tbc, tba, tbd, pending, subject to, unconfirmed, provisional, awaiting, undecided, query, may, might,
    possibly, under review, to be confirmed, to be advised]
  negation: [not, "no", without, cannot, can t, never, nil, none, won t, isn t, doesn t, unlined, non]
  openings: [opening, window, door, doorway, slider, ranchslider, penetration, hatch, servery, niche, recess, meter box,
    meterbox, switchboard, void, deduct, deduction, less, cut out, cutout]
  shapes: [raked, raking, rakes, rake, sloped, stairwell, sloping, skillion, vaulted, cathedral, part height, partial height, half height, dwarf, angled,
    angle, splayed, curved, floor to top, floor to ceiling, stops, stop]
  substitution: [replaced, substituted, swapped, instead, in lieu, changed to, downgraded, deleted, removed, omitted,
    unavailable, not available, discontinued, will use, will be used, now, in place of, rather than,
    is out of, was out of, ran out, run out, no stock, could not supply, out of stock, builder used, has used, changed, amended to, revised to, switched, as built, actually]
  # These say that the figures do not allow for something: outright, or if the sentence is about the demand.
  unaccounted: [since these, since this, since the calc, since the calculation, received since, after this, after these,
    after the calc, after the calculation, not updated, not been updated, not yet updated, not yet been, yet to be,
    not revised, not been revised, not reflected, no allowance, not allowed for, resubmit, recalculate, recalculated,
    recalculation, to be revised, to be updated, needs updating, out of date, not rechecked, not re checked, still shows, rerun, re run, redo, to be rerun,
    not accepted, not approved, rejected, declined, still to be, not yet calculated,
    still show, still based, not carried, not picked up]
  gone: [taken out, take out, comes out, come out, not counted, not built, not installed, not braced, on hold, dropped, lost]
  exclusions: [excludes, exclude, excluding, excluded, not included, not include, ignored, ignores, left out]
  novelty: [new, proposed, brick, masonry, concrete, bedroom, habitable]
  # A column so headed says how a wall is built.
  construction: [lining, lined, sides, faces, fixing, fixings, fastener, nailing, sheeted, hold down, hold downs, holddown]
  # The value that follows one of these is the old one.
  replacing: [in place of, instead of, in lieu, rather than]
  superseded: [superseded, obsolete, void, withdrawn, do not use this, out of date]
  sides: [required, demand, achieved, provided, capacity, reqd, req d]
  loads: [load, loading, force]
  # These spoil a wall even if they are said only of its straps, sheets or fixings.
  damage: [cut through, has cut, was cut, were cut, been cut, cut both, cut the, cut one, severed, broken, snapped, missing,
    rotten, decayed, damaged, notched, left off, loose, slack, overdriven, over driven, pocket,
    glued only, water damaged]
  # A note about one of these is about the bracing, or about the building that it has to hold.
  structure: [bracing, brace, braced, strap, hold down, hold downs, holddown, bracket, pile, lining, lined, plasterboard,
    ply, plywood, sheet, board, nail, nailed, screw, fixing, wall, stud, demand, load, roof, cladding, floor, slab, storey,
    garage, house, building, dwelling, wing, calculation, calc, calcs, figure, ceiling, diaphragm, subfloor, panel, frame]
  growth: [pushed out, extended, extension, enlarged, widened, raised, bigger, larger, longer, wider, taller, higher, heavier,
    steeper, grown, grew, added, increased]
  # A sentence with one of these says what is to be done, and not what has happened.
  instructions: [to be, shall, must, should, do not, don t, are to, is to, ensure, if, any, where, unless, approval, permission,
    please, refer, see, to comply, to suit, to verify, to check, to confirm, only to, not to, before, prior, until]
  # These say that the figures leave out something that would help.
  caution: [not used, not been used, counted as, count as, not counted, not been counted, conservative, conservatively, ignored, relied, credit,
    no change, unchanged, not affected, no effect, unaffected, not changed, not affect, no impact, non load, non loadbearing,
    non structural, not load, not structural]
  past: [was, were, been, has, have, had, yet, supplied, fitted, installed, used, built, found, now]
  looks: [shaded, shading, highlighted, coloured, colour, red, yellow, green, blue, purple, amber, grey, gray, orange, pink, italic, bold, bracketed, clouded]
  elsewhere: [detached, separate building, other building, another building, neighbour, neighbouring, freestanding,
    free standing, future, stage 2, temporary, by others, portable, demountable, removable]
  clear: [clear of, beside, next to, near, outside, away, adjacent, opposite, stops, ends]
  # A note that names a wall is taken to put it in doubt, unless it is about nothing but these.
  routine: [check, checked, verify, confirm, confirmed, inspect, inspected, inspection, see, refer, shown, located,
    location, label, labelled, marked, added, lengthened, increased, extended, upgraded, new, hold down, hold downs,
    holddown, bracket, handibrac, install, installed, ok, correct, passed, photo, example, eg, e g, renamed, renumbered,
    governs, critical, internal, external, datum, measured, origin, spacing, position, run, total, subtotal, unchanged,
    north, south, east, west, northern, southern, eastern, western, faces, front, rear]
  # These show an opening to be in the wall, and not merely near it.
  containing: [in, within, include, included, including, incl, has, have, with, contain, through, new, added, add, cut, into,
    now, across, inside]
  # A column so headed must say yes for a wall to count.
  conditions: [full height, continuous, connected, lined, fixed, built, installed, tied, confirmed, approved, effective]
  # A change, a denial or an uncertainty is of no matter if it is about one of these.
  harmless: [load bearing, loadbearing, remove, issue, comment, problem, objection, action, required, needed, colour, paint,
    finish, tile, wallpaper, scale, renamed, renumbered, name, label, typo, exceed]
  walls: [wall, length, height, element, brace]
  references: [clause, table, figure, fig, detail, drawing, dwg, rev, note, section, page, nzs, as, rfi, item, job]
  # These make what follows them a place, as in "beside the door".
  places: [beside, next to, near, by, between, adjacent, adj, left, right, either side, each side, side of, opposite, at,
    from, to, of, clear of, lhs, rhs, facing]
  # A measure beside one of these is that of a detail, and not of the wall.
  details: [spacing, screw, nail, bolt, fixing, fix, fixed, thickness, board, sheet, lining, plasterboard, ply, plywood,
    strap, washer, anchor, from, edge, end, corner, nog, dwang, framing, embedment, gap, minimum, within, skirting, plate]
  remarks: [comment, note, remark, description, revision, rev, change, query]
  statuses: [status, phase, state, renovation, stage, action, work, option]
  locations: [room, location, where, space, side, face]
  job name: [project, project name, project title, job, job name, job title, name, building name, house name]
  job address: [address, site, site address, project address, job address, street and number, street, location, property]
  job number: [job no, job number, job ref, project no, project number, project ref, our ref, ref, job id, file no]
  job designer: [designer, designed, designed by, by, prepared by, prepared, calculated by, calcs by, engineer, author,
    drawn, drawn by]
  job revision: [rev, revision, issue, version, rev no]
  job date: [date, dated, date of issue, issue date]
  sign-off: [checked, approved, signed, signature, page, printed, exported, generated, source, client, owner, subject,
    scale, company, phone, email, lot, dp, city, town, consent, council, reviewed, builder]
