package dev.noodler.examples.jme;

import com.jme3.app.state.AbstractAppState;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.asset.MaterialKey;
import com.jme3.material.Material;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Gives geometries their exported materials, and loads each again when its file changes. All that a
 * material names is named after its content, so nothing else in the engine's cache goes stale.
 */
final class LiveMaterials extends AbstractAppState {
  private static final Logger LOG = Logger.getLogger(LiveMaterials.class.getName());
  private static final float SECONDS_BETWEEN_LOOKS = 0.1f;

  private final AssetManager assets;
  private final Path folder;
  private final Map<String, List<Geometry>> users = new HashMap<>();
  private final Map<String, Long> stamps = new HashMap<>();
  private float waited;

  /** The folder is the export's, and already one of the asset manager's roots. */
  LiveMaterials(AssetManager assets, Path folder) {
    this.assets = assets;
    this.folder = folder;
  }

  void dress(Geometry geometry, String name) {
    String path = "Materials/" + name + ".j3m";
    users.computeIfAbsent(path, any -> new ArrayList<>()).add(geometry);
    stamps.putIfAbsent(path, stamp(path));
    wear(geometry, assets.loadMaterial(path));
  }

  @Override
  public void update(float seconds) {
    waited += seconds;
    if (waited >= SECONDS_BETWEEN_LOOKS) {
      waited = 0;
      users.forEach(this::refresh);
    }
  }

  private void refresh(String path, List<Geometry> geometries) {
    Long stamp = stamp(path);
    if (stamp.equals(stamps.put(path, stamp))) {
      return;
    }
    assets.deleteFromCache(new MaterialKey(path));
    try {
      Material material = assets.loadMaterial(path);
      geometries.forEach(geometry -> wear(geometry, material));
    } catch (AssetLoadException | AssetNotFoundException e) {
      LOG.log(Level.WARNING, "{0} stays as it was: {1}", new Object[] {path, e.getMessage()});
    }
  }

  private long stamp(String path) {
    return folder.resolve(path).toFile().lastModified();
  }

  private static void wear(Geometry geometry, Material material) {
    geometry.setMaterial(material);
    geometry.setQueueBucket(
        material.isTransparent() ? RenderQueue.Bucket.Transparent : RenderQueue.Bucket.Opaque);
  }
}
