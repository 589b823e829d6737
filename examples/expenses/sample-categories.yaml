# A tree of categories. `npm start` sends this list to POST /api/records/expenses.Category.
- name: Travel
  account: '6600'
  children:
    - { name: Accommodation, account: '6660' }
    - name: Transport
      account: '6663'
      children: [{ name: Flights, account: '6664' }, { name: Trains, account: '6665' }]
- name: Office
  account: '6800'
  children: [{ name: Furniture, account: '6845' }, { name: Software, account: '6837' }]
- { name: Marketing, account: '6500' }
