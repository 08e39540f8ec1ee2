assuranceLevels:
  declared: The master says so.
  inspected: The harbour office checked it.
  surveyed: A classification society checked it.

parties:
  harbour: The harbour office sets the value.

profiles:
  chandler:
    description: Sells to ships.
    sees: [public]
  pilot:
    description: Boards ships.
    extends: chandler
  customs:
    description: Sees all that leaves the office.
    sees: [public, restricted]
