providers:
  users: { driver: model, model: Tenant }
