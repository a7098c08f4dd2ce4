package dev.noodler.examples.jme;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveMaterialsTest {
  @TempDir Path folder;
  private int saves;

  private void save(String color) throws IOException {
    Path file = Files.createDirectories(folder.resolve("Materials")).resolve("paint.j3m");
    Files.writeString(
        file,
        "Material Paint : Common/MatDefs/Misc/Unshaded.j3md {\nMaterialParameters {\n%s\n}\n}\n"
            .formatted(color));
    Files.setLastModifiedTime(file, FileTime.fromMillis(10_000L * ++saves));
  }

  @Test
  void aChangedFileIsWornAndABrokenOneIsNot() throws IOException {
    AssetManager assets = new DesktopAssetManager(true);
    assets.registerLocator(folder.toString(), FileLocator.class);
    LiveMaterials materials = new LiveMaterials(assets, folder);
    Geometry wall = new Geometry("wall");
    save("Color : 1 0 0 1");
    materials.dress(wall, "paint");

    save("Color : 0 0 1 1");
    materials.update(1);
    assertThat(wall.getMaterial().getParam("Color").getValue()).isEqualTo(ColorRGBA.Blue);

    save("Colour : 0 1 0 1");
    materials.update(1);
    assertThat(wall.getMaterial().getParam("Color").getValue()).isEqualTo(ColorRGBA.Blue);
  }
}
