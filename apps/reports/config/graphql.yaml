guard: api
