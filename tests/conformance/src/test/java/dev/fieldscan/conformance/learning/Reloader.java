package dev.fieldscan.conformance.learning;

import java.io.IOException;
import java.io.InputStream;

/** Defines its own copy of each class whose name has a prefix, and shares all others. */
final class Reloader extends ClassLoader {
  private final String prefix;

  Reloader(String prefix) {
    super(Reloader.class.getClassLoader());
    this.prefix = prefix;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith(prefix)) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (file == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] code = file.readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
