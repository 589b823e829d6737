# Every change writes a mark that no other change has, so each can be traced to its operation.
name: faults
models:
  Account:
    fields:
      mark: { type: string }
      balance: { type: integer, default: 0 }
    actions:
      deposit:
        input: { mark: { type: string } }
        steps:
          - update: { set: { mark: = input.mark }, increment: { balance: 1 } }
          - create: { model: Entry, set: { mark: = input.mark + ' entry' } }
  Entry:
    fields:
      mark: { type: string }
      code: { type: string, unique: true }
      amount: { type: integer }
  Claim:
    fields:
      mark: { type: string }
      account: { type: many2one, target: Account }

workflows:
  approval:
    model: Claim
    trigger: { event: created }
    start: review
    nodes:
      review: { type: approval, assignees: { users: [admin] }, approved: pay, rejected: decline }
      pay:
        type: service
        steps:
          - update: { set: { mark: = 'approved ' + id } }
          - update: { record: account, set: { mark: = 'paid ' + id }, increment: { balance: 1 } }
      decline:
        type: service
        steps:
          - update: { set: { mark: = 'rejected ' + id } }
