import { LANGUAGES } from '@ballast/contracts/language';
import { chooseLanguage, language, t } from '../language/current';
import mark from './mark.svg';

export const Brand = () => (
  <span className="brand">
    <img src={mark} alt="" width={26} height={26} />
    Ballast
  </span>
);

export function LanguageSwitch() {
  return (
    <div className="languages" role="group" aria-label={t('Language', 'Sprache')}>
      {LANGUAGES.map((lang) => (
        <button
          key={lang}
          type="button"
          className="link"
          title={lang === 'de' ? 'Deutsch' : 'English'}
          aria-pressed={lang === language.get()}
          onClick={() => chooseLanguage(lang)}
        >
          {lang.toUpperCase()}
        </button>
      ))}
    </div>
  );
}
