name: Ticket
version: 1.0.0
fields:
  seat: { type: intger, sensitivity: public }
