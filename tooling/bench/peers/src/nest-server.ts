import 'reflect-metadata';
import { Body, Controller, Get, Injectable, Module, Post, Scope, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { IsBoolean, IsEmail, IsIn, IsInt, IsString, Length, Max, Min } from 'class-validator';

class CreateUserDto {
  @IsString() @Length(2, 80) name!: string;
  @IsEmail() email!: string;
  @IsInt() @Min(18) @Max(120) age!: number;
  @IsIn(['admin', 'editor', 'viewer']) role!: string;
  @IsBoolean() active!: boolean;
}

@Injectable()
class Users {
  create(fields: object) {
    return { id: 1, ...fields };
  }
}

@Injectable({ scope: Scope.REQUEST })
class Visit {
  steps = 0;
}

@Injectable()
class Greeter {
  constructor(private readonly visit: Visit) {}

  greet() {
    this.visit.steps++;
    return 'Hello';
  }
}

// Three controllers, so that the request scope does not spread to the other routes.
@Controller('json')
class JsonController {
  @Get()
  show() {
    return { hello: 'world' };
  }
}

@Controller('users')
class UserController {
  constructor(private readonly users: Users) {}

  @Post()
  store(@Body() body: CreateUserDto) {
    return this.users.create(body);
  }
}

@Controller('scoped')
class VisitController {
  constructor(
    private readonly visit: Visit,
    private readonly greeter: Greeter,
  ) {}

  @Get()
  show() {
    this.visit.steps++;
    return { greeting: this.greeter.greet(), steps: this.visit.steps };
  }
}

@Module({
  controllers: [JsonController, UserController, VisitController],
  providers: [Users, Visit, Greeter],
})
class AppModule {}

const app = await NestFactory.create(AppModule, new FastifyAdapter(), { logger: ['error', 'warn'] });
app.useGlobalPipes(new ValidationPipe({ whitelist: true, errorHttpStatusCode: 422 }));
await app.listen(Number(process.env.PORT), '127.0.0.1');
