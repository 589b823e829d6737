/** A GraphQL client for an API client. */
export function graphqlOf(api) {
  const send = async (query, variables?, headers?) =>
    (await api.post('/graphql', { query, variables }, headers)).body;
  return {
    send,
    /** The data of an operation that must work. */
    async must(query, variables?, headers?) {
      const answer = await send(query, variables, headers);
      if (answer.errors || !answer.data) throw new Error(`${query} gave ${JSON.stringify(answer)}`);
      return answer.data;
    },
    /** The code of each error. */
    codes: async (query, variables?, headers?) =>
      (await send(query, variables, headers)).errors?.map(({ extensions }) => extensions.code),
  };
}
