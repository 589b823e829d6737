import { Module } from '@nestjs/common';
import { Database, REDIS, SETTINGS, type Settings, type SharedRedis } from '@orrery/service-kit';
import { ApiKeysController } from './api-keys/api-keys.controller.js';
import { ApiKeysService } from './api-keys/api-keys.service.js';
import { AuditTrail } from './audit/audit-trail.js';
import { AuditController } from './audit/audit.controller.js';
import { Administration } from './delegation/administration.js';
import { FirstAnswers } from './delegation/first-answers.js';
import { DepartmentsController } from './departments/departments.controller.js';
import { DepartmentsService } from './departments/departments.service.js';
import { Directory } from './identities/directory.js';
import { Seals } from './identities/seals.js';
import { OidcController } from './oidc/oidc.controller.js';
import { OidcService } from './oidc/oidc.service.js';
import { PermissionsController } from './permissions/permissions.controller.js';
import { Permissions } from './permissions/permissions.js';
import { Models } from './roles/models.js';
import { ModuleFollower } from './roles/module-follower.js';
import { RolesController } from './roles/roles.controller.js';
import { RolesService } from './roles/roles.service.js';
import { PostgresSessionStore } from './sessions/postgres-session-store.js';
import { RedisSessionStore } from './sessions/redis-session-store.js';
import { SessionStore } from './sessions/session-store.js';
import { SessionsController } from './sessions/sessions.controller.js';
import { SessionsService } from './sessions/sessions.service.js';
import { SignInMetrics } from './sign-in/sign-in-metrics.js';
import { SignInThrottle } from './sign-in/sign-in-throttle.js';
import { SignInController } from './sign-in/sign-in.controller.js';
import { SignInService } from './sign-in/sign-in.service.js';
import { Sweeper } from './storage/sweeper.js';
import { FirstAdministrator } from './tenants/first-administrator.js';
import { TenantsController } from './tenants/tenants.controller.js';
import { TenantsService } from './tenants/tenants.service.js';
import { UsersController } from './users/users.controller.js';
import { UsersService } from './users/users.service.js';

@Module({
  controllers: [
    ApiKeysController,
    AuditController,
    DepartmentsController,
    OidcController,
    PermissionsController,
    RolesController,
    SessionsController,
    SignInController,
    TenantsController,
    UsersController,
  ],
  providers: [
    {
      provide: SessionStore,
      inject: [REDIS, Database, SETTINGS],
      useFactory: (redis: SharedRedis | null, database: Database, { sessionLifetime }: Settings) =>
        redis
          ? new RedisSessionStore(redis, sessionLifetime * 1000)
          : new PostgresSessionStore(database),
    },
    Administration,
    ApiKeysService,
    AuditTrail,
    DepartmentsService,
    Directory,
    FirstAdministrator,
    FirstAnswers,
    Models,
    ModuleFollower,
    OidcService,
    Permissions,
    RolesService,
    Seals,
    SessionsService,
    SignInMetrics,
    SignInService,
    SignInThrottle,
    Sweeper,
    TenantsService,
    UsersService,
  ],
})
export class AuthModule {}
