/** A Slurm cluster of one node on the loopback address, with a configuration and a munge of its own. */
import { execFile, spawn, spawnSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { chmodSync, existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { vi } from 'vitest'

const PATH = `${process.env.PATH}:/usr/sbin`
const PROGRAMS = ['munged', 'slurmctld', 'slurmd', 'sbatch']

/** The node's daemon starts tasks as any user, which only root may do. */
export const canRunSlurm =
  process.getuid?.() === 0 &&
  PROGRAMS.every((name) => spawnSync('which', [name], { env: { PATH } }).status === 0)

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

async function configuration(folder) {
  const host = hostname().split('.')[0]
  return `ClusterName=test
SlurmctldHost=${host}(127.0.0.1)
SlurmctldPort=${await freePort()}
SlurmdPort=${await freePort()}
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=${folder}/munge.socket
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_min_interval=0
MaxArraySize=50
MailProg=/bin/true
ReturnToService=2
StateSaveLocation=${folder}/state
SlurmdSpoolDir=${folder}/spool
SlurmctldPidFile=${folder}/slurmctld.pid
SlurmdPidFile=${folder}/slurmd.pid
SlurmctldLogFile=${folder}/slurmctld.log
SlurmdLogFile=${folder}/slurmd.log
NodeName=node NodeHostname=${host} NodeAddr=127.0.0.1 CPUs=2
PartitionName=main Nodes=node Default=YES State=UP
`
}

/** `env` makes Slurm's commands speak to this cluster, and `run` runs one of them. */
export async function startSlurm(folder) {
  const env = { ...process.env, PATH, SLURM_CONF: join(folder, 'slurm.conf') }
  const run = async (name, ...words) => (await promisify(execFile)(name, words, { env })).stdout
  chmodSync(folder, 0o755)
  for (const name of ['state', 'spool']) mkdirSync(join(folder, name))
  writeFileSync(env.SLURM_CONF, await configuration(folder))
  writeFileSync(join(folder, 'munge.key-file'), randomBytes(64), { mode: 0o600 })
  writeFileSync(join(folder, 'cgroup.conf'), 'CgroupPlugin=cgroup/v1\n')

  const daemons = []
  const start = (name, ...words) => daemons.push(spawn(name, words, { env, stdio: 'ignore' }))
  async function stop() {
    for (const daemon of daemons.toReversed()) {
      if (daemon.exitCode === null && daemon.kill()) await once(daemon, 'exit')
    }
  }
  try {
    const files = ['socket', 'key-file', 'pid-file', 'seed-file']
    start(
      'munged',
      '--foreground',
      '--force',
      ...files.map((name) => `--${name}=${folder}/munge.${name}`),
    )
    const patience = { timeout: 60_000, interval: 200 }
    await vi.waitUntil(() => existsSync(join(folder, 'munge.socket')), patience)
    start('slurmctld', '-D')
    start('slurmd', '-D', '-N', 'node')
    const state = () => run('sinfo', '--noheader', '--format=%T').catch(() => '')
    await vi.waitUntil(async () => (await state()) === 'idle\n', patience)
  } catch (error) {
    await stop()
    throw error
  }
  return { env, run, stop }
}
