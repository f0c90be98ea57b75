// Named one by one, so that the bundle holds no more of the library than these. Reach them through `aria.ts`.
export { Dialog, Heading, Menu, MenuItem, Modal, ModalOverlay, Popover } from 'react-aria-components';
