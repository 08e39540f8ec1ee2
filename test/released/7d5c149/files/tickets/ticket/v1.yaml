name: Ticket
version: 1.0.0
fields:
  seat: { type: integer, sensitivity: public }
