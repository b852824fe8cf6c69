package dev.termin.run.database;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/** A folder for an H2 file, on a disk that a test can fill. */
public final class SmallDisk {
  private static final String SCHEME = "small";
  private static final Map<Path, SmallDisk> BY_FOLDER = new ConcurrentHashMap<>();

  static {
    FilePath.register(new FileSystem());
  }

  private final Path folder;
  private final AtomicInteger refusals = new AtomicInteger();
  private volatile long limit = Long.MAX_VALUE;
  private volatile Runnable afterChange = () -> {};

  public SmallDisk(Path folder) {
    this.folder = folder;
    BY_FOLDER.put(folder.getFileName(), this);
  }

  public H2FilePool newPool() {
    H2FilePool pool = new H2FilePool(new H2Address(SCHEME + ":" + folder.resolve("jobs"), ""));
    pool.setInitializationFailTimeout(-1);
    pool.setConnectionTimeout(1000);
    pool.setMinimumIdle(1);
    return pool;
  }

  /** The file can be overwritten, but cannot grow. */
  public void fill() {
    limit = folder.resolve("jobs.mv.db").toFile().length();
  }

  /** Not even overwriting works, as on a file system that copies on write. */
  public void refuseAllWrites() {
    limit = 0;
  }

  public void free() {
    limit = Long.MAX_VALUE;
  }

  /** Runs after each write to the file, and each cut. */
  void afterEachChange(Runnable action) {
    afterChange = action;
  }

  public int refusals() {
    return refusals.get();
  }

  /** H2 makes one for each path, by reflection. */
  public static final class FileSystem extends FilePathWrapper {
    @Override
    public String getScheme() {
      return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
      SmallDisk disk = BY_FOLDER.get(Path.of(getBase().toString()).getParent().getFileName());
      return disk.new Channel(getBase().open(mode));
    }
  }

  private final class Channel extends FileBaseDefault {
    private final FileChannel file;

    Channel(FileChannel file) {
      this.file = file;
    }

    /** Writes as much as fits, and refuses the rest when asked again, as a real disk does. */
    @Override
    public synchronized int write(ByteBuffer bytes, long position) throws IOException {
      int fitting = (int) Math.min(bytes.remaining(), Math.max(0, limit - position));
      if (fitting == 0) {
        refusals.incrementAndGet();
        throw new IOException("No space left on device");
      }
      int written = file.write(bytes.slice(bytes.position(), fitting), position);
      bytes.position(bytes.position() + written);
      afterChange.run();
      return written;
    }

    @Override
    public synchronized int read(ByteBuffer bytes, long position) throws IOException {
      return file.read(bytes, position);
    }

    @Override
    public long size() throws IOException {
      return file.size();
    }

    @Override
    public FileLock tryLock(long position, long size, boolean shared) throws IOException {
      return file.tryLock(position, size, shared);
    }

    @Override
    protected void implTruncate(long size) throws IOException {
      file.truncate(size);
      afterChange.run();
    }

    @Override
    protected void implCloseChannel() throws IOException {
      file.close();
    }
  }
}
