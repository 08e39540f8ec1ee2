name: Ticket
version: 1.0.1
fields:
  seat: { type: integer, required: true, sensitivity: public }
