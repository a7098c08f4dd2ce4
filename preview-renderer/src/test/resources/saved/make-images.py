#!/usr/bin/python3
"""Saves one picture in many ways, with other programs than the ones that Noodler reads with.

Needs Debian's imagemagick, python3-pil, openimageio-tools, libnvtt-bin and libegl-mesa0.

The picture is 13 by 7 pixels, in cells of 4 by 4. A file's folder says what it should hold:

  colour    COLOURS            alpha       COLOURS and ALPHAS     cutout  the sixth cell is clear
  grey      their green        grey-alpha  their green and ALPHAS
  deep      COLOURS + 1/2 of a level, which 8 bits cannot hold
  bright    COLOURS times 4    cropped     bright, but only the sixth cell has data
  normal    their red and green as the x and y of a unit vector
  layers    cells 1 to 6 in a row, each 4 by 4 with a black top row
"""
import ctypes
import os
import shutil
import struct
import subprocess
import tempfile

from PIL import Image, ImageCms

COLOURS = [(230, 40, 30), (40, 200, 60), (30, 60, 220), (240, 220, 50),
           (20, 20, 20), (128, 128, 128), (200, 90, 180), (250, 250, 250)]
ALPHAS = [255, 204, 153, 102, 255, 51, 170, 255]
WIDTH, HEIGHT = 13, 7
CELLS = [y // 4 * 4 + x // 4 for y in range(HEIGHT) for x in range(WIDTH)]
OUT = os.path.join(os.path.dirname(os.path.abspath(__file__)), "images")


def run(command):
    subprocess.run(command.split(), check=True, stdout=subprocess.DEVNULL)


def out(name):
    os.makedirs(os.path.dirname(f"{OUT}/{name}"), exist_ok=True)
    return f"{OUT}/{name}"


def source(name, mode, pixel):
    image = Image.new(mode, (WIDTH, HEIGHT))
    image.putdata([pixel(cell) for cell in CELLS])
    image.save(name + ".png")
    return image


def magick(name, options="", kind="", of=None):
    run(f"convert {of or name.split('/')[0]}.png -strip {options} {kind}{out(name)}")


def oiio(name, options):
    run(f"oiiotool --no-autopremult --nosoftwareattrib {options} -o {out(name)}")


def nvtt(name, options):
    run(f"nvcompress -nocuda {options} {name.split('/')[0]}.png {out(name)}")


def dx10(name, dxgi, data, size=(WIDTH, HEIGHT), depth=0, mips=1, cube=False):
    header = struct.pack("<4s7I44x2I4s20x5I", b"DDS ", 124, 0x21007, size[1], size[0], 0, depth,
                         mips, 32, 4, b"DX10", 0x1000, 0, 0, 0, 0)
    with open(out(name), "wb") as file:
        file.write(header + struct.pack("<5I", dxgi, 4 if depth else 3, 4 * cube, 1, 0) + data)


def mesa(gl_format, floats, block_bytes=16):
    """The blocks that Mesa's compressor makes of RGBA floats."""
    egl, gl = ctypes.CDLL("libEGL.so.1"), ctypes.CDLL("libGL.so.1")
    egl.eglGetPlatformDisplay.restype = egl.eglCreateContext.restype = ctypes.c_void_p
    display = ctypes.c_void_p(egl.eglGetPlatformDisplay(0x31DD, None, None))
    egl.eglInitialize(display, None, None)
    egl.eglBindAPI(0x30A2)
    context = ctypes.c_void_p(egl.eglCreateContext(display, None, None, None))
    egl.eglMakeCurrent(display, None, None, context)
    pixels = struct.pack(f"{len(floats)}f", *floats)
    gl.glTexImage2D(0xDE1, 0, gl_format, WIDTH, HEIGHT, 0, 0x1908, 0x1406, pixels)
    blocks = ctypes.create_string_buffer(8 * block_bytes)
    gl.glGetCompressedTexImage(0xDE1, 0, blocks)
    return blocks.raw


shutil.rmtree(OUT, ignore_errors=True)
os.chdir(tempfile.mkdtemp())
colour = source("colour", "RGB", lambda c: COLOURS[c])
alpha = source("alpha", "RGBA", lambda c: COLOURS[c] + (ALPHAS[c],))
source("cutout", "RGBA", lambda c: COLOURS[c] + (0 if c == 5 else 255,))
grey = source("grey", "L", lambda c: COLOURS[c][1])
source("grey-alpha", "LA", lambda c: (COLOURS[c][1], ALPHAS[c]))
shutil.copy("colour.png", "normal.png")
JPEG = "-quality 100 -sampling-factor 1x1"

magick("colour/clean.png", kind="png24:")
magick("colour/interlaced.png", "-interlace PNG", "png24:")
magick("colour/palette.png", "-define png:bit-depth=4 -type Palette")
magick("colour/UPPER.PNG", kind="png24:")
magick("colour/png-named.jpg", kind="png24:")
magick("colour/jpeg-named.png", JPEG, "jpeg:")
magick("colour/bmp-named.tga", "-type TrueColor", "bmp3:")
magick("colour/baseline.jpg", JPEG)
magick("colour/progressive.jpeg", JPEG + " -interlace JPEG")
magick("colour/ycck.jpg", JPEG + " -colorspace CMYK")
colour.convert("CMYK").save(out("colour/cmyk.jpg"), quality=100)
profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
colour.save(out("colour/profile.jpg"), quality=100, subsampling=0, icc_profile=profile)
STORED = {2: Image.FLIP_LEFT_RIGHT, 3: Image.ROTATE_180, 4: Image.FLIP_TOP_BOTTOM,
          5: Image.TRANSPOSE, 6: Image.ROTATE_90, 7: Image.TRANSVERSE, 8: Image.ROTATE_270}
for tag, turn in STORED.items():
    exif = Image.Exif()
    exif[0x112] = tag
    colour.transpose(turn).save(out(f"colour/exif-{tag}.jpg"), quality=100, subsampling=0,
                                optimize=True, exif=exif)
colour.save(out("colour/bottom.tga"), orientation=-1)
colour.save(out("colour/top-rle.tga"), orientation=1, compression="tga_rle")
colour.quantize(8).save(out("colour/palette.tga"))
colour.transpose(Image.FLIP_LEFT_RIGHT).save(out("colour/right.tga"), orientation=1)
with open(out("colour/right.tga"), "r+b") as tga:
    tga.seek(17)
    tga.write(b"\x30")
magick("colour/v3.bmp", "-type TrueColor", "bmp3:")
magick("colour/os2.bmp", "-type TrueColor", "bmp2:")
magick("colour/palette.bmp", "-type Palette -compress None", "bmp3:")
magick("colour/rle.bmp", "-type Palette -compress RLE", "bmp3:")
magick("colour/lossy-565.bmp", "-type TrueColor -define bmp:subtype=RGB565")
magick("colour/plain.gif")
magick("colour/interlaced.gif", "-interlace GIF")
magick("colour/animated.gif", "( +clone -negate )")
magick("colour/lzw.tif", "-type TrueColor -compress LZW")
magick("colour/palette.tiff", "-type Palette -compress RLE")
magick("colour/planes.tif", "-type TrueColor -interlace Plane -define tiff:endian=msb")
magick("colour/cmyk.tif", "-colorspace CMYK -compress Zip")
magick("colour/turned.tif", "-type TrueColor -rotate -90 -orient RightTop")
magick("colour/big.tif", "-type TrueColor", "tiff64:")
magick("colour/lossy-jpeg.tif", "-type TrueColor -compress JPEG -quality 100")
magick("colour/rgb.dds", "-define dds:compression=none")
nvtt("colour/lossy-bc1.dds", "-bc1")

magick("alpha/clean.png", kind="png32:")
alpha.quantize(8).save(out("alpha/palette.png"))
alpha.save(out("alpha/rle.tga"), compression="tga_rle")
magick("alpha/v5.bmp")
alpha.save(out("alpha/v3.bmp"))
magick("alpha/straight.tif", "-type TrueColorAlpha -compress Zip")
magick("alpha/premultiplied.tif", "-depth 16 -define tiff:alpha=associated")
nvtt("alpha/bgra-mips.dds", "-alpha -rgb")
nvtt("alpha/lossy-bc2.dds", "-alpha -bc2")
nvtt("alpha/lossy-bc3.dds", "-alpha -bc3")
dx10("alpha/dx10-srgb.dds", 29, alpha.tobytes())
dx10("alpha/lossy-bc7.dds", 98, mesa(0x8E8C, [level / 255 for level in alpha.tobytes()]))

magick("cutout/palette.png", kind="png8:")
magick("cutout/plain.gif")
nvtt("cutout/lossy-bc1.dds", "-alpha -bc1a")

grey.save(out("grey/plain.png"))
grey.save(out("grey/plain.jpg"), quality=100)
grey.save(out("grey/plain.tga"))
grey.save(out("grey/plain.bmp"))
grey.save(out("grey/plain.tif"))
magick("grey/white-is-0.tif", "-negate -define quantum:polarity=min-is-white")
magick("grey/sixteen.tif", "-depth 16 -compress LZW")
oiio("grey/half.exr", "grey.png --chnames Y -d half")
dx10("grey/r8.dds", 61, grey.tobytes())
dx10("grey/bc4.dds", 80, mesa(0x8DBB, [v / 255 for v in grey.convert("RGBA").tobytes()], 8))
shutil.copy("grey-alpha.png", out("grey-alpha/plain.png"))
Image.open("grey-alpha.png").save(out("grey-alpha/plain.tga"))
magick("grey-alpha/plain.tif")

DEEP = f"colour.png -d float --addc {0.5 / 255}"
deep = [v for cell in CELLS for v in [(level + 0.5) / 255 for level in COLOURS[cell]] + [1]]
oiio("deep/plain.png", DEEP + " -d uint16")
oiio("deep/predictor.tif", DEEP + " -d uint16 --compression lzw")
oiio("deep/tiled.tif", DEEP + " -d uint16 --tile 16 16")
oiio("deep/float.exr", DEEP)
dx10("deep/unorm16.dds", 11, struct.pack(f"<{len(deep)}H", *[round(65535 * v) for v in deep]))

BRIGHT = "colour.png -d float --mulc 4"
bright = [v for cell in CELLS for v in [4 * level / 255 for level in COLOURS[cell]] + [1]]
oiio("bright/lossy.hdr", BRIGHT)
oiio("bright/half-piz.exr", BRIGHT + " -d half --compression piz")
oiio("bright/float-rle.exr", BRIGHT + " --compression rle")
oiio("bright/tiled.exr", BRIGHT + " -d half --tile 8 4")
oiio("bright/overscan.exr", BRIGHT + " --crop 17x11-2-2")
oiio("bright/float.tif", BRIGHT + " --compression zip")
oiio("bright/half.tif", BRIGHT + " -d half --attrib tiff:half 1")
run(f"oiiotool --nosoftwareattrib {BRIGHT} -d half --tile 8 8 -otex {out('bright/mips.exr')}")
dx10("bright/half.dds", 10, struct.pack(f"<{len(bright)}e", *bright))
dx10("bright/float.dds", 2, struct.pack(f"<{len(bright)}f", *bright))
dx10("bright/lossy-bc6h.dds", 95, mesa(0x8E8F, bright))
oiio("cropped/region.exr", BRIGHT + " --crop 4x3+4+4")

nvtt("normal/bc5.dds", "-bc5")
signed = [2 * level / 255 - 1 for level in colour.convert("RGBA").tobytes()]
dx10("normal/bc5-signed.dds", 84, mesa(0x8DBE, signed))

faces = [Image.new("RGBA", (4, 4), rgb) for rgb in COLOURS[:6]]
for number, face in enumerate(faces):
    face.paste((0, 0, 0, 255), (0, 0, 4, 1))
    face.save(f"{number}.png")
run("nvassemble -cube 0.png 1.png 2.png 3.png 4.png 5.png -o " + out("layers/cube.dds"))
chains = [face.resize((side, side)).tobytes() for face in faces for side in (4, 2, 1)]
dx10("layers/cube-mips.dds", 28, b"".join(chains), (4, 4), mips=3, cube=True)
dx10("layers/volume.dds", 28, b"".join(face.tobytes() for face in faces), (4, 4), depth=6)
magick("layers/short.gif", "1.png 2.png 3.png 4.png 5.png +append +repage -interlace GIF", of="0")

oiio("refused/dwa.exr", BRIGHT + " -d half --compression dwaa")
oiio("refused/layer.exr", BRIGHT + " --chnames diffuse.R,diffuse.G,diffuse.B")
oiio("refused/signed.tif", "grey.png -d int16")
colour.save(out("refused/webp-named.png"), "webp")
dx10("refused/video.dds", 103, bytes(256))
