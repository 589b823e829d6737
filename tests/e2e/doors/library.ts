const text = { type: 'string' };

/** A module with every kind of field and relation, and names that GraphQL cannot take as they are. */
export const library = {
  name: 'lib',
  enums: {
    State: { shelved: 'Shelved', lent: 'Lent' },
    Size: { '4to': 'Quarto', '8vo': 'Octavo' },
  },
  models: {
    Author: {
      fields: { name: text, books: { type: 'one2many', target: 'Book', inverse: 'author' } },
    },
    Tag: { fields: { name: { ...text, unique: true } } },
    Book: {
      softDelete: true,
      rules: [{ check: "title != 'Untitled'", message: 'Find a title', level: 'warning' }],
      fields: {
        title: { ...text, required: true, maxLength: 40 },
        price: { type: 'money' },
        state: { type: 'enum', enum: 'State', default: 'shelved' },
        note: { type: 'text' },
        author: { type: 'many2one', target: 'Author' },
        tags: { type: 'many2many', target: 'Tag' },
      },
      actions: {
        lend: {
          when: "state == 'shelved'",
          input: { to: { ...text, required: true } },
          steps: [{ update: { set: { state: 'lent', note: '= input.to' } } }, { message: 'Lent' }],
        },
      },
    },
    Odd_one: {
      fields: {
        ...Object.fromEntries(
          'integer float year bigint boolean date time datetime json binary html email phone file'
            .split(' ')
            .map((type) => [type, { type }]),
        ),
        decimal: { type: 'decimal', precision: 30, scale: 10 },
        size: { type: 'enum', enum: 'Size' },
        states: { type: 'enum', enum: 'State', multi: true },
        valueOf: text,
        messages: text,
      },
    },
  },
  workflows: {
    review: {
      model: 'Book',
      start: 'check',
      nodes: { check: { type: 'approval', assignees: { roles: ['admin'] } } },
    },
  },
};
