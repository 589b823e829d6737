# The module of the stored fixtures and of the committed API documents. The first release can apply it.
name: shop
enums:
  Status: { open: Open, placed: Placed, paid: Paid }
models:
  Customer:
    fields:
      name: { type: string, required: true }
      email: { type: email, unique: true }
      phone: { type: phone }
      iban: { type: string, encrypted: true }
      about: { type: html }
      since: { type: year }
      points: { type: bigint }
      rating: { type: float }
      active: { type: boolean, default: true }
      follows: { type: enum, enum: Status, multi: true }
      born: { type: date }
      callAt: { type: time }
      seenAt: { type: datetime }
      extra: { type: json }
      avatar: { type: binary }
      orders: { type: one2many, target: Order, inverse: customer }
  Order:
    softDelete: true
    fields:
      number: { type: string, unique: true, sequence: { prefix: O, digits: 4 } }
      note: { type: text }
      quantity: { type: integer, default: 1, rules: [{ check: quantity > 0, message: Too few }] }
      price: { type: decimal, precision: 24, scale: 4, required: true }
      total: { type: money, compute: price * quantity }
      status: { type: enum, enum: Status, default: open }
      customer: { type: many2one, target: Customer }
      tags: { type: many2many, target: Tag }
    actions:
      pay:
        steps:
          - update: { set: { status: paid } }
  Tag:
    fields:
      name: { type: string, unique: true }
workflows:
  checkout:
    model: Order
    trigger: { event: updated, when: status == 'placed' && previous.status != 'placed' }
    start: review
    nodes:
      review: { type: approval, assignees: { roles: [clerk] }, due: P3D, approved: payment }
      payment: { type: wait, topic: bank, tag: received, next: pay }
      pay: { type: action, action: pay }
