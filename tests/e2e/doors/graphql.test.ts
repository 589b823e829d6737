import fc from 'fast-check';
import { buildClientSchema, getIntrospectionQuery, printSchema, validateSchema } from 'graphql';
import { describe, expect, test } from 'vitest';
import { graphqlOf } from '../../support/graphql.js';
import { userWith } from '../../support/people.js';
import { productForFile } from '../../support/product.js';
import { applyModule } from '../../support/records.js';
import { statementLog } from '../scale/statements.js';
import { library } from './library.js';

const { orrery, admin } = await productForFile({ env: { ORRERY_LOG_STATEMENTS: 'true' } });
const { Author, Book, Tag, Odd_one } = await applyModule(admin, library);
const statementsOf = await statementLog(orrery, admin);
const { send, must, codes } = graphqlOf(admin);

const tag = await Tag.create({ name: 'old' });
const numbered = (count, each) => Array.from({ length: count }, (_, index) => each(index));
await Author.createMany(
  numbered(30, (index) => ({
    name: `author ${index}`,
    books: numbered(2, (at) => ({ title: `book ${index}.${at}`, price: index, tags: [tag.id] })),
  })),
);
const schemaOf = async (api) =>
  buildClientSchema(await graphqlOf(api).must(getIntrospectionQuery()));

describe('queries', () => {
  test('a list filters, sorts and pages as REST does', async () => {
    const query = `query ($cursor: String) {
      page: lib_Book_list(filter: "price<3;author.name=starts=auth", sort: "-price,title", limit: 4, cursor: $cursor) {
        total nextCursor items { title price }
      }
    }`;
    const first = (await must(query)).page;
    const second = (await must(query, { cursor: first.nextCursor })).page;
    const rest = await Book.list({ filter: 'price<3', sort: '-price,title' });
    expect([first.total, first.items.length, second.nextCursor]).toEqual([6, 4, null]);
    expect([...first.items, ...second.items]).toEqual(
      rest.map(({ title, price }) => ({ title, price })),
    );
  });

  test('relations cost one statement, however many rows there are', async () => {
    for (const limit of [1, 30]) {
      let data;
      const statements = await statementsOf(async () => {
        data = await must(`{ lib_Author_list(limit: ${limit}, sort: "id") {
          items { books { author { name } tags { name } } again: books { title } }
        } }`);
      });
      expect(statements.filter(({ statement }) => statement.includes('lib__'))).toHaveLength(1);
      expect(data.lib_Author_list.items).toHaveLength(limit);
      expect(data.lib_Author_list.items[0]).toEqual({
        books: numbered(2, () => ({ author: { name: 'author 0' }, tags: [{ name: 'old' }] })),
        again: [{ title: 'book 0.0' }, { title: 'book 0.1' }],
      });
    }
  });

  test('fragments and directives decide what is read', async () => {
    const [{ id }] = await Book.list({ sort: 'id' });
    let data;
    const statements = await statementsOf(async () => {
      data = await must(
        `query ($id: ID!, $more: Boolean = false) { book: lib_Book(id: $id) {
          __typename ...Named ... on lib_Book { price } tags @include(if: $more) { name } note @skip(if: true)
        } } fragment Named on lib_Book { name: title }`,
        { id },
      );
    });
    expect(data).toEqual({ book: { __typename: 'lib_Book', name: 'book 0.0', price: '0.00' } });
    expect(JSON.stringify(statements)).not.toMatch(/lib__tag|\bnote\b/);
  });

  test('an id that names no record gives null, and never another route', async () => {
    for (const id of ['1', 'aggregate', '..', '', '1/history'])
      expect(await must('query ($id: ID!) { lib_Book(id: $id) { id } }', { id })).toEqual({
        lib_Book: null,
      });
  });

  test('a failed field leaves the others, and has the code and details of REST', async () => {
    const { data, errors } = await send(`{
      bad: lib_Book_list(filter: "price>") { total }
      good: lib_Book_aggregate(filter: "price==2", select: "count,sum(price)") { count sum }
    }`);
    expect(data).toEqual({ bad: null, good: [{ count: 2, sum: { price: '4.00' } }] });
    expect(errors).toMatchObject([
      { path: ['bad'], extensions: { code: 'invalid_filter', status: 400, position: 7 } },
    ]);
  });
});

describe('mutations', () => {
  test('a record is created with its relations, changed, deleted and restored', async () => {
    const { made } = await must(`mutation { made: lib_Book_create(data: {
      title: "Untitled", author: { name: "new" }, tags: { set: [{ id: "${tag.id}" }, { name: "fresh" }] }
    }) { id record { state author { name } tags { name } } messages { level message } } }`);
    expect(made).toMatchObject({
      record: {
        state: 'shelved',
        author: { name: 'new' },
        tags: [{ name: 'old' }, { name: 'fresh' }],
      },
      messages: [{ level: 'warning', message: 'Find a title' }],
    });

    const { data, errors } = await send(
      `mutation ($id: ID!) {
        changed: lib_Book_update(id: $id, version: 1, data: { title: "Found", author: null, tags: { remove: ["${tag.id}"] } }) {
          record { version author { id } tags { name } }
        }
        stale: lib_Book_update(id: $id, version: 1, data: { title: "Lost" }) { id }
        deleted: lib_Book_delete(id: $id)
        restored: lib_Book_restore(id: $id) { record { title } }
      }`,
      { id: made.id },
    );
    expect(data).toEqual({
      changed: { record: { version: 2, author: null, tags: [{ name: 'fresh' }] } },
      stale: null,
      deleted: made.id,
      restored: { record: { title: 'Found' } },
    });
    expect(errors).toMatchObject([{ extensions: { code: 'version_conflict' } }]);
    const { history } = await must(
      `{ history: lib_Book_history(id: ${made.id}) { items { operation } } }`,
    );
    expect(history.items.map(({ operation }) => operation).join()).toBe(
      'create,update,delete,restore',
    );
  });

  test('several records are written all or none, and every bad field is named', async () => {
    const many =
      'mutation ($data: [lib_Book_Create!]!) { lib_Book_createMany(data: $data) { ids items { title } } }';
    const { errors } = await send(many, {
      data: [{ title: 'none' }, { title: 'x'.repeat(41), price: 'dear' }],
    });
    expect(errors[0].extensions.errors).toMatchObject([
      { index: 1, field: 'title', code: 'length' },
      { index: 1, field: 'price' },
    ]);
    expect(
      await codes(`mutation { batch(operations: [
        { op: "create", model: "lib.Book", data: { title: "none" } }, { op: "delete", model: "lib.Tag", id: "1" }
      ]) { items } }`),
    ).toEqual(['not_found']);
    expect(await Book.list({ filter: 'title==none' })).toEqual([]);
    expect(await must(many, { data: [{ title: 'one' }] })).toEqual({
      lib_Book_createMany: { ids: await Book.pluck('id', 'title==one'), items: [{ title: 'one' }] },
    });
  });

  test('an action takes typed input, and shows its records with their relations', async () => {
    const ids = (await Book.pluck('id', 'price==7')).reverse();
    const lend = `mutation ($ids: [ID!]!) { lent: lib_Book_run_lend(ids: $ids, input: { to: "Kim" }) {
      plain: items { state } items { title note author { name } } messages { message }
    } }`;
    expect((await must(lend, { ids })).lent).toEqual({
      plain: [{ state: 'lent' }, { state: 'lent' }],
      items: ['book 7.1', 'book 7.0'].map((title) => ({
        title,
        note: 'Kim',
        author: { name: 'author 7' },
      })),
      messages: [{ message: 'Lent' }, { message: 'Lent' }],
    });
    expect(await codes(lend, { ids })).toEqual(['not_applicable']);
  });

  test('with an Idempotency-Key, a repeat changes nothing, while equal mutations both run', async () => {
    const twice = `mutation { ${['a', 'b'].map((key) => `${key}: lib_Book_create(data: { title: "twin" }) { id }`).join(' ')} }`;
    const key = { 'idempotency-key': 'once' };
    expect(await must(twice, {}, key)).toEqual(await must(twice, {}, key));
    expect(await Book.list({ filter: 'title==twin' })).toHaveLength(2);
    expect(await codes(twice.replace('twin', 'other'), {}, key)).toEqual([
      'idempotency_key_reused',
    ]);
  });

  test('every type of value is stored and shown as by REST, and long numbers stay exact', async () => {
    const values = {
      integer: -5,
      year: 2026,
      boolean: false,
      date: '2026-03-01',
      time: '09:30:00',
      datetime: '2026-03-01T09:30:00.000Z',
      binary: 'AAEC',
      size: '4to',
      states: ['lent'],
      messages: 'its own',
    };
    const numbers =
      '"bigint":9007199254740993,"decimal":12345678901234567890.0123456789,"float":1.2345678901234567e-05,"json":{"n":9007199254740993}';
    const answer = `{ record { ${Object.keys(values).join(' ')} bigint decimal float json valueOf file } messages { message } }`;
    const query = `mutation ($data: lib_Odd__one_Create) {
      given: lib_Odd__one_create(data: $data) ${answer}
      written: lib_Odd__one_create(data: { ${numbers.replace(/"(\w+)"/g, '$1')} }) ${answer}
    }`;
    const { body, text } = await admin.post(
      '/graphql',
      `{"query":${JSON.stringify(query)},"variables":{"data":{${numbers},${JSON.stringify(values).slice(1)}}}`,
    );
    const exact = {
      bigint: '9007199254740993',
      decimal: '12345678901234567890.0123456789',
      float: Number('1.2345678901234567e-05'),
    };
    expect(body).toMatchObject({
      data: {
        given: { record: { ...values, ...exact, valueOf: null }, messages: [] },
        written: { record: exact },
      },
    });
    expect(text.match(/"n":9007199254740993/g)).toHaveLength(2);
    expect(await Odd_one.list({ sort: 'id' })).toMatchObject([{ ...values, ...exact }, exact]);
  });

  test('a record that may be written but not read gives its id, and no error', async () => {
    const grant = (operations, filter?) => ({ model: 'lib.Book', operations, filter });
    const partial = await userWith(admin, [grant(['create']), grant(['read'], 'price>100')]);
    const create =
      'mutation { made: lib_Book_create(data: { title: "unseen" }) { id record { title } } }';
    expect((await graphqlOf(partial).must(create)).made).toEqual({
      id: expect.any(String),
      record: null,
    });

    const blind = await userWith(admin, [grant(['create'])]);
    await graphqlOf(blind).must(create.replace('record { title }', ''));
    expect(await Book.list({ filter: 'title==unseen' })).toHaveLength(2);
    expect(validateSchema(await schemaOf(blind))).toEqual([]);
  });
});

describe('limits', () => {
  const nested = (relations) =>
    `{ lib_Book_list(limit: 1) { items { ${numbered(relations, (at) => (at % 2 ? 'books {' : 'author {')).join(' ')} id ${'}'.repeat(relations)} } } }`;
  const aliased = (count, field) => numbered(count, (at) => `a${at}: ${field}`).join(' ');
  const doubling = numbered(40, (at) => `fragment F${at} on __Type { ofType { ...F${at + 1} } }`);

  test('five relations deep is allowed', async () => {
    expect((await must(nested(5))).lib_Book_list.items).toHaveLength(1);
  });

  test.each([
    ['six relations', 'query_too_deep', nested(6)],
    ['endless brackets', 'query_too_deep', `{ a(b: ${'['.repeat(20_000)}) }`],
    [
      'introspection in circles',
      'query_too_deep',
      '{ __schema { types { fields { type { fields { name } } } } } }',
    ],
    [
      'aliased introspection',
      'query_too_costly',
      `{ __schema { types { ${aliased(2, 'name')} } } }`,
    ],
    [
      'lists in a long page',
      'query_too_costly',
      '{ lib_Author_list(limit: 1000) { items { books { tags { id name version } } } } }',
    ],
    [
      'a page whose limit is null',
      'query_too_costly',
      `{ lib_Author_list(limit: null) { items { books { tags { ${aliased(60, 'id')} } } } } }`,
    ],
    [
      'too many fragments to compare',
      'query_too_costly',
      `{ ${numbered(1200, (at) => `...F${at}`).join(' ')} } fragment Z on Query { models }
       ${numbered(1200, (at) => `fragment F${at} on Query { ...Z }`).join(' ')}`,
    ],
    ['many root fields', 'query_too_costly', `{ ${aliased(51, 'models')} }`],
    ['many fields', 'query_too_costly', `{ lib_Tag(id: 1) { ${aliased(1000, 'id')} } }`],
    ['one field over and over', 'query_too_costly', `{ ${'models '.repeat(51)} }`],
    ['a long alias', 'query_too_costly', `{ ${'a'.repeat(101)}: models }`],
    ['a long document', 'query_too_costly', `{ models }${' '.repeat(100_000)}`],
    [
      'too many tokens',
      'invalid_query',
      `{ ${'models '.repeat(3)} ${'...{models}'.repeat(4000)} }`,
    ],
    [
      'fragments that multiply',
      'query_too_costly',
      `{ __type(name: "ID") { ...F0 } } ${doubling
        .join(' ')
        .replaceAll('{ ofType', '{ inputFields { name } ofType')
        .replace(
          /\.\.\.F\d+/g,
          (spread) => `${spread} ofType { ${spread} }`,
        )} fragment F40 on __Type { name }`,
    ],
    ['a fragment in itself', 'invalid_query', '{ ...F } fragment F on Query { ...F }'],
    ['a subscription', 'invalid_query', 'subscription { models }'],
    ['no choice of operation', 'invalid_query', 'query A { models } query B { models }'],
    ['a conflict', 'invalid_query', '{ lib_Tag(id: 1) { id: name id } }'],
  ])('%s is refused before anything runs', async (_, code, query) => {
    const answer = await send(query);
    expect(answer).toEqual({
      errors: [expect.objectContaining({ extensions: expect.objectContaining({ code }) })],
    });
  });

  test('a variable counts towards the cost, and cannot be multiplied', async () => {
    const page =
      'query ($n: Int) { lib_Author_list(limit: $n) { items { books { tags { id name version } } } } }';
    expect([await codes(page, { n: 10 }), await codes(page, { n: 1000 })]).toEqual([
      undefined,
      ['query_too_costly'],
    ]);
    const repeated = `mutation ($op: JSON!) { batch(operations: [${'$op '.repeat(100)}]) { items } }`;
    expect(await codes(repeated, { op: 'x'.repeat(100_000) })).toEqual(['query_too_costly']);
  });

  test('the errors of a large variable name their places, and do not repeat it', async () => {
    const unknown = Object.fromEntries(numbered(30, (at) => [`extra${at}`, 1]));
    const { errors } = await send(
      'mutation ($books: [lib_Book_Create!]!) { lib_Book_createMany(data: $books) { ids } }',
      { books: [{ title: 'fine' }, { title: { long: 'x'.repeat(100_000) }, ...unknown }] },
    );
    expect(errors).toHaveLength(20);
    expect(errors[0].message).toMatch(/^Variable "\$books.1.title" is invalid. String cannot/);
    expect(errors[1].message).toContain('Field "extra0" is not defined');
    expect(JSON.stringify(errors).length).toBeLessThan(10_000);
  });

  test('aliases cannot multiply an answer, and a write that is too large to show still tells its id', async () => {
    const { data, errors } = await send(
      `mutation ($note: String) { made: lib_Book_create(data: { title: "long", note: $note }) { id record { ${aliased(200, 'note')} } } }`,
      { note: 'x'.repeat(100_000) },
    );
    expect(errors).toMatchObject([
      { path: ['made', 'record'], extensions: { code: 'result_too_large' } },
    ]);
    expect(await codes(`{ lib_Book(id: ${data.made.id}) { ${aliased(200, 'note')} } }`)).toEqual([
      'result_too_large',
    ]);
  });
});

test('a refused document gets 400 from a client that accepts it, and a bad body a problem', async () => {
  const strict = { accept: 'application/graphql-response+json' };
  const responses = await Promise.all([
    admin.post('/graphql', { query: '{ nothing }' }),
    admin.post('/graphql', { query: '{ nothing }' }, strict),
    admin.post('/graphql', { query: '{ models }', operationName: null, extensions: {} }, strict),
    admin.post('/graphql', '{'),
    admin.post('/graphql', [{ query: '{ models }' }]),
    admin.post('/graphql', '{ models }', { 'content-type': 'text/plain' }),
  ]);
  expect(responses.map(({ status }) => status)).toEqual([200, 400, 200, 400, 422, 415]);
});

test('no damaged document is answered with a fault of ours', async () => {
  const words =
    `query Q ( $a : Int = 1 ) { lib_Book_list ( limit : $a , filter : "price>1" ) { total items { ... F tags @skip ( if : false ) { name } } } __type ( name : "ID" ) { name } } fragment F on lib_Book { x : id }`.split(
      ' ',
    );
  const spare = fc.constantFrom(
    ...words,
    '',
    'null',
    '-1',
    '!',
    'mutation',
    'constructor',
    '__proto__',
    '__typename',
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(words.length - 1), spare), { maxLength: 2 }),
      fc.constantFrom(undefined, null, 0, -1, 5000, 'x'),
      async (changes, a) => {
        const query = changes.reduce((all, [at, word]) => all.with(at, word), words).join(' ');
        const { status, text } = await admin.post('/graphql', { query, variables: { a } });
        expect([status, text.includes('internal_error')]).toEqual([200, false]);
      },
    ),
    { seed: 13, numRuns: 120 },
  );
});

test('the schema is valid, and follows a module as it changes', async () => {
  const schema = await schemaOf(admin);
  expect(validateSchema(schema)).toEqual([]);
  for (const line of [
    'title: String!',
    'price: Decimal',
    'tags: [lib_Tag!]!',
    'states: [lib_Odd__one_states_Enum!]',
  ])
    expect(printSchema(schema)).toContain(line);

  const query = '{ news___desk_Story_list { items { headline } } }';
  const apply = (fields) =>
    applyModule(admin, { name: 'news-desk', models: { Story: { fields } } });
  await apply({});
  expect(await codes(query)).toEqual(['invalid_query']);
  await (await apply({ headline: { type: 'string' } })).Story.create({ headline: 'New' });
  expect(await must(query)).toEqual({ news___desk_Story_list: { items: [{ headline: 'New' }] } });
});
