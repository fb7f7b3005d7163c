import { Migration, Seeder } from '@tenonjs/database';

export declare class CreatePosts extends Migration {
  up(): Promise<void>;
}
export declare class UserSeeder extends Seeder {
  run(): Promise<void>;
}
export { UserSeeder as PostSeeder };
