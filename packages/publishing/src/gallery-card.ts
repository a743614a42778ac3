export interface GalleryCard {
  title: string;
  question?: string;
  to: string;
  /** From the site's front page. */
  picture?: string;
}
