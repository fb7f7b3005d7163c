openapi: { path: /openapi.json, only: [/api] }
securityHeaders:
  Content-Security-Policy: "default-src 'self'; base-uri 'none'"
