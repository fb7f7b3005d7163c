middleware: [web, 'auth.optional:web,api']
