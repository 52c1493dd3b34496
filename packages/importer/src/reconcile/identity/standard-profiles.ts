import { foldName } from '@permledger/domain';

/** The standard profiles whose file is not named like their label, each with its labels in the languages that are known. */
const LABELS: Readonly<Record<string, string>> = {
  Admin:
    'System Administrator|Administrateur système|Systemadministrator|Administrador del sistema|Amministratore del sistema|' +
    'Administrador do sistema|Systeembeheerder|Systemadministratör|Järjestelmänvalvoja|Järjestelmän pääkäyttäjä|' +
    'Системный администратор|システム管理者|시스템 관리자|系统管理员|系統管理員|ผู้ดูแลระบบ',
  Standard:
    'Standard User|Utilisateur standard|Standardbenutzer|Usuario estándar|Utente standard|Usuário padrão|Standaardgebruiker|' +
    'Standardanvändare|Standardbruger|Standardbruker|標準ユーザ|標準ユーザー|표준 사용자|标准用户|標準使用者',
  StandardAul:
    'Standard Platform User|Utilisateur de plate-forme standard|Standardplattformbenutzer|Usuario de plataforma estándar|' +
    'Utente piattaforma standard|標準 Platform ユーザ|標準 Platform ユーザー',
  ReadOnly:
    'Read Only|Lecture seule|Schreibgeschützt|Sólo lectura|Solo lectura|Sola lettura|Somente leitura|Alleen-lezen|参照のみ|읽기 전용|只读',
  ContractManager:
    'Contract Manager|Gestionnaire de contrat|Vertragsmanager|Administrador de contratos|Gerente de contratos|Contractmanager|契約 管理者|契約管理者',
  MarketingProfile:
    'Marketing User|Utilisateur marketing|Marketingbenutzer|Usuario de marketing|Utente marketing|Usuário de marketing|' +
    'Marketinggebruiker|マーケティングユーザ|マーケティングユーザー',
  SolutionManager:
    'Solution Manager|Responsable des solutions|Lösungsmanager|Administrador de soluciones|Gerente de soluções|ソリューション管理者',
  HighVolumePortal: 'High Volume Customer Portal',
  PlatformPortal: 'Authenticated Website',
};

const FILE_BY_LABEL = new Map(
  Object.entries(LABELS).flatMap(([file, labels]) =>
    labels.split('|').map((label) => [foldName(label), file] as const),
  ),
);

/** `Admin` for "System Administrator". */
export function standardFileName(label: string): string | undefined {
  return FILE_BY_LABEL.get(foldName(label));
}

export function isStandardFileName(name: string): boolean {
  return Object.hasOwn(LABELS, name);
}
