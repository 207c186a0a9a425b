import type { ReactNode } from "react";
import { Icon, type IconName } from "./icon";

interface Props {
  icon: IconName;
  title: string;
  children?: ReactNode;
  onRetry?: () => void;
}

/** What a pane says when it has nothing else to show. */
export function Notice({ icon, title, children, onRetry }: Props) {
  return (
    <div className="notice" role={icon === "alert" ? "alert" : undefined}>
      <Icon name={icon} />
      <h2>{title}</h2>
      <div className="notice-text">{children}</div>
      {onRetry && (
        <button type="button" className="button" onClick={() => onRetry()}>
          Retry
        </button>
      )}
    </div>
  );
}
