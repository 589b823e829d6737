import { Controller, HttpCode, Post } from '@nestjs/common';
import { requireDeploymentAdministrator, type Caller } from '@orrery/access';
import { MAIN, type Catalog } from '@orrery/model';
import { CurrentCaller, inTransaction, type Session } from '@orrery/service-kit';
import { CatalogService } from '../catalog/catalog.service.js';
import { CopiesService } from '../copies/copies.service.js';
import { dataSourcesOf, Servers } from '../servers/servers.service.js';
import { storedFields } from '../tables/column-sql.js';
import { tablesOf } from '../tables/layout.js';
import { columnOf, tableOf } from '../tables/names.js';
import { scanBatch, storeColumn, type ScannedRow } from '../tables/scan-table.js';
import { Cipher } from './cipher.js';

@Controller('api/encryption')
export class EncryptionController {
  constructor(
    private readonly servers: Servers,
    private readonly copies: CopiesService,
    private readonly catalogs: CatalogService,
    private readonly cipher: Cipher,
  ) {}

  /** Seals every value again with the first key, after which the others can go. It is safe to repeat. */
  @Post('rotate')
  @HttpCode(200)
  rotate(@CurrentCaller() caller: Caller): Promise<{ reencrypted: number }> {
    requireDeploymentAdministrator(caller);
    return this.servers.main.database.withLock('tables', async (main) => {
      const catalog = await this.catalogs.refresh();
      let reencrypted = await this.rotateOn(MAIN, main, catalog);
      for (const name of dataSourcesOf(catalog).slice(1)) {
        const { database } = await this.servers.get(name);
        reencrypted += await database.withLock('tables', (session) =>
          this.rotateOn(name, session, catalog),
        );
      }
      await this.copies.send();
      return { reencrypted };
    });
  }

  private async rotateOn(server: string, session: Session, catalog: Catalog): Promise<number> {
    let count = 0;
    for (const model of tablesOf(catalog).filter(({ placement }) =>
      placement.dataSources.includes(server),
    )) {
      for (const field of storedFields(model).filter(({ encrypted }) => encrypted))
        count += await this.rotateColumn(session, tableOf(model), columnOf(field), 'bigint');
    }
    await this.rotateColumn(session, 'data.idempotency', 'answer', 'text');
    return count;
  }

  private async rotateColumn(
    session: Session,
    table: string,
    column: string,
    idType: string,
  ): Promise<number> {
    const scan = {
      table,
      select: [column],
      where: `${column} NOT LIKE '${this.cipher.currentPrefix}%'`,
      lock: true,
    };
    const rotateAfter = (after?: ScannedRow): Promise<ScannedRow[]> =>
      inTransaction(session, async () => {
        const rows = await scanBatch(session, scan, after);
        const values = rows.map((row) => this.cipher.seal(this.cipher.open(row.values[0] ?? '')));
        await storeColumn(
          session,
          { table, idType, assignment: `${column} = new.value` },
          rows,
          values,
        );
        return rows;
      });

    let count = 0;
    for (let rows = await rotateAfter(); rows.length > 0; rows = await rotateAfter(rows.at(-1)))
      count += rows.length;
    return count;
  }
}
