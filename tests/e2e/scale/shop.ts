const money = { type: 'money' };

/** One module in two forms: spread over servers and partitions, or all in plain tables. */
export function shop(name, { spread }) {
  const when = (options) => (spread ? options : {});
  return {
    name,
    models: {
      Country: { ...when({ copied: true }), fields: { code: { type: 'string', unique: true } } },
      Customer: { fields: { name: { type: 'string' }, spent: { ...money, default: '0' } } },
      Tag: {
        ...when({ dataSource: 'west' }),
        fields: {
          name: { type: 'string' },
          serial: { type: 'integer', sequence: { gapless: true } },
        },
      },
      Order: {
        ...when({
          databaseShard: { key: 'user', rule: 'modulo', dataSources: ['east', 'west'] },
          shard: { key: 'number', rule: 'hash', count: 3 },
        }),
        softDelete: true,
        indexes: [{ fields: ['user', 'number'], unique: true }],
        fields: {
          user: { type: 'integer', required: true },
          number: { type: 'string', required: true },
          amount: money,
          note: { type: 'string' },
          placedOn: { type: 'date' },
          country: { type: 'many2one', target: 'Country' },
          customer: { type: 'many2one', target: 'Customer', foreignKey: false },
          tags: { type: 'many2many', target: 'Tag', foreignKey: false },
          lines: { type: 'one2many', target: 'Line', inverse: 'order' },
        },
        actions: {
          addLine: {
            steps: [
              { create: { model: 'Line', set: { orderId: '= id', item: 'added' }, as: 'line' } },
              { update: { set: { note: '= vars.line.id' } } },
            ],
          },
          charge: {
            steps: [
              { update: { set: { note: 'charged' } } },
              { update: { record: 'customer', increment: { spent: '= amount' } } },
            ],
          },
        },
      },
      Line: {
        ...when({ boundTo: 'order' }),
        softDelete: true,
        fields: {
          order: { type: 'many2one', target: 'Order', required: true, onDelete: 'cascade' },
          item: { type: 'string' },
          price: money,
        },
      },
    },
  };
}
