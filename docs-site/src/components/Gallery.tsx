import type { GalleryCard } from "@cone-regression/publishing/gallery-card.ts";
import Link from "@docusaurus/Link";
import useBaseUrl from "@docusaurus/useBaseUrl";
import type { ReactNode } from "react";
import styles from "./Gallery.module.css";

/** The lessons of one part of the course, each with a picture. `json` holds their cards. */
export default function Gallery({ json }: { json: string }): ReactNode {
  const baseUrl = useBaseUrl("/");
  return (
    <div className={styles.gallery} data-gallery data-unsearchable>
      {(JSON.parse(json) as GalleryCard[]).map(({ title, question, to, picture }) => (
        <Link key={to} to={to}>
          {picture && <img src={baseUrl + picture} alt="" />}
          <span>
            <strong>{title}</strong> {question}
          </span>
        </Link>
      ))}
    </div>
  );
}
