import { create } from 'zustand';

export const usePanes = create(() => ({ showProblems: true, showPreview: true }));
