appId: org.isy-profile-designer.app
productName: ISY Profile Designer
directories:
  output: release
# Every library is bundled, so the build is all there is to pack.
files:
  - dist/electron/**
  - dist/renderer/**
npmRebuild: false
linux:
  category: Development
mac:
  category: public.app-category.developer-tools
