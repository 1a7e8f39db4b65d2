format: 1
standard: nzs3604
tables:
  - columns:
      - heading: Achse
        field: Line
      - heading: Lage
        field: Position
      - heading: Aussenwand
        field: External length
      - heading: Bauart
        field: Type
      - heading: Breite (mm)
        field: Length
      - heading: Hoehe
        field: Height
      - heading: Preis
        field: ignore
labels:
  - label: Haus
    field: Block
  - label: Zone W
    field: Wind zone
  - label: Boden
    field: Floor
    values: Beton=concrete; Holz=timber
  - label: Bedarf W
    field: Wind demand
  - label: Bedarf E
    field: Earthquake demand
titles:
  - title: "Richtung: quer"
    direction: across
  - title: "Richtung: laengs"
    direction: along
