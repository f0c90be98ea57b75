appId: org.isy-profile-designer.app
productName: ISY Profile Designer
copyright: MIT licence
artifactName: ${name}-${version}-${os}-${arch}.${ext}
icon: assets/icon.png
directories:
  output: release
# Every library is bundled, so the build is all there is to pack.
files:
  - dist/electron/**
  - dist/renderer/**
  - LICENSE
  - '!**/.stamp'
npmRebuild: false
# scripts/dist.js also turns off file: privileges, where the Electron has that fuse.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true
  # Changing a fuse breaks the signature without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true
# scripts/dist.js chooses the Linux targets.
linux:
  executableName: isy-profile-designer
  category: Development
mac:
  target: dmg
  category: public.app-category.developer-tools
  # Lets the Dock and Open With hand over a folder, a zip or a JSON profile, without claiming any of them.
  extendInfo:
    CFBundleDocumentTypes:
      - CFBundleTypeName: Profile
        CFBundleTypeRole: Editor
        LSHandlerRank: Alternate
        LSItemContentTypes: [public.folder, public.zip-archive, public.json]
win:
  target: nsis
