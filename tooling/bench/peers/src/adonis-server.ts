import 'reflect-metadata';
import { Ignitor } from '@adonisjs/core';
import { defineConfig as bodyParserConfig } from '@adonisjs/core/bodyparser';
import { defineConfig as httpConfig } from '@adonisjs/core/http';
import { defineConfig as loggerConfig } from '@adonisjs/core/logger';

await new Ignitor(new URL('./', import.meta.url), { importer: (path: string) => import(path) })
  .tap((app) => {
    app.rcContents({
      providers: [
        () => import('@adonisjs/core/providers/app_provider'),
        () => import('@adonisjs/core/providers/vinejs_provider'),
      ],
      preloads: [() => import('./adonis-routes.js')],
    });
    app.useConfig({
      app: { appKey: process.env.APP_KEY, http: httpConfig({}) },
      bodyparser: bodyParserConfig({}),
      logger: loggerConfig({ default: 'app', loggers: { app: { enabled: true, level: 'info' } } }),
    });
  })
  .httpServer()
  .start();
