title: A face's dimensions agree with each other
clause: Figure 8.2
why: A slip in one dimension lowers the area of elevation, or hides a tall wall.
remedy: Please confirm this face's dimensions from the elevations.
each: face
otherwise: doubt
tests:
  - when: face_type == "hip end" && !given(face_length)
    actual: area
    at_least: 0.8 * building_width * exposed_height
    warn_when: area >= building_width * exposed_height / 2
    cells: [area, building_width]
    says: "{subject} has an area of {actual}, which is too little for an end {building_width} wide"
  - when: face_type == "long side" && !given(face_length)
    actual: area
    at_least: 0.8 * face_span * exposed_height
    warn_when: area >= face_span * exposed_height / 2
    cells: [area, building_length]
    says: "{subject} has an area of {actual}, which is too little for a side {face_span} long"
  - when: face_type != "flat"
    actual: roof_height
    at_least: 0.8 * rise_from_pitch
    warn_when: roof_height >= rise_from_pitch / 2
    says: "{subject} has a Roof height of {actual}, but its width and pitch give {rise_from_pitch}"
  - when: under_roof
    actual: roof_length
    at_least: 0.9 * face_length
    warn_when: roof_length >= face_length / 2
    says: "{subject} has a roof {actual} long, over walls of {face_length}"
  - actual: hip_run
    at_most: min(roof_run, (building_width + 2) ?? roof_run) + 1
    says: "{subject} has a Hip run of {actual}, which its roof has no room for"
  - when: given(face_length) && given(height)
    actual: height
    at_least: lowest_wall - 0.3
    says: "{subject} has a ceiling {actual} high, but the block's lowest wall is {lowest_wall}"
  - when: given(face_length) && given(height) && height > 2.7
    actual: height
    at_most: highest_wall + 0.1
    says: "{subject} has a ceiling {actual} high, but the block's highest wall is {highest_wall}"
  - when: level == "lower"
    actual: height_above
    at_least: 2
    warn_when: "true"
    says: "{subject} has only {actual} of wall above it, although it is of a lower storey"
examples:
  - {given: {level: single, face_type: hip end, building_width: 8, area: 1.7}, expect: unchecked}
  - {given: {level: lower, face_type: long side, building_length: 12, area: 35}, expect: warn}
  - {given: {face_type: long side, roof_height: 1.3, building_width: 7, roof_pitch: 22.5}, expect: pass}
  - {given: {face_type: long side, roof_height: 1, building_width: 7, roof_pitch: 22.5}, expect: warn}
  - {given: {face_type: long side, roof_height: 0.15, building_width: 7, roof_pitch: 22.5}, expect: unchecked}
  - {given: {level: single, face_length: 19.2, roof_length: 1.98}, expect: unchecked}
  - {given: {face_length: 19.2, hip_run: 37}, expect: unchecked}
  - {given: {face_length: 9, height: 0.24, lowest_wall: 2.4}, expect: unchecked}
  - {given: {face_length: 9, height: 3.3, highest_wall: 2.4}, expect: unchecked}
  - {given: {face_length: 9, height: 2.8, highest_wall: 2.7}, expect: pass}
  - {given: {level: lower, height_above: 0.27}, expect: warn}
