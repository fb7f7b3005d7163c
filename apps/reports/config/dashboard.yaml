# A guest is sent to the login page.
middleware: [session, auth]
