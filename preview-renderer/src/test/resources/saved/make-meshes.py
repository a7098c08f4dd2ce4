"""Saves one scene in many ways: blender -b --factory-startup -P make-meshes.py

Needs Debian's blender, python3-numpy and assimp-utils.

With Y up, the scene has two parts. One is an L, 2 wide, 3 high and 1 deep, with limbs 1 thick, quads
for sides and a concave hexagon at each end. The other is a box from (3, 0, 0) to (5, 1, 0.5): a cube
that is mirrored and scaled, under a parent that turns and moves it. Only the box has UVs.
"""
import json
import math
import os
import subprocess

import bpy

OUT = os.path.join(os.path.dirname(os.path.abspath(__file__)), "meshes")
os.makedirs(OUT, exist_ok=True)
os.chdir(OUT)
bpy.ops.wm.read_factory_settings(use_empty=True)


def add(name, data=None, parent=None):
    item = bpy.data.objects.new(name, data)
    item.parent = parent
    bpy.context.collection.objects.link(item)
    return item


root = add("root")
outline = [(2, 0), (2, 1), (1, 1), (1, 3), (0, 3), (0, 0)]
ell = bpy.data.meshes.new("ell")
# Blender has Z up, and looks along +Y.
ell.from_pydata(
    [(x, -depth, y) for depth in (1, 0) for x, y in outline], [],
    [range(6), range(11, 5, -1)] + [(i, i + 6, (i + 1) % 6 + 6, (i + 1) % 6) for i in range(6)])
add("ell", ell, root)
arm = add("arm", parent=root)
arm.location, arm.rotation_euler = (4, -0.25, 0.5), (0, math.pi / 2, 0)
bpy.ops.mesh.primitive_cube_add(size=1)
bpy.context.object.parent, bpy.context.object.scale = arm, (-1, 0.5, 2)


def fbx(name, **options):
    bpy.ops.export_scene.fbx(filepath=name, bake_anim=False, **options)


fbx("binary.fbx")
fbx("z-up.FBX", axis_forward="Y", axis_up="Z")
bpy.ops.wm.obj_export(filepath="polygons.obj", export_materials=False)
bpy.ops.wm.obj_export(filepath="bare.obj", export_materials=False, export_uv=False, export_normals=False)
bpy.ops.export_scene.gltf(filepath=OUT + "/two files.gltf", export_format="GLTF_SEPARATE")
bpy.ops.export_scene.gltf(filepath="bare.glb", export_normals=False, export_texcoords=False)
subprocess.run(["assimp", "export", "binary.fbx", "text.fbx", "-ffbxa"], check=True)
root.scale = (1e-6,) * 3
fbx("tiny.fbx")

# Blender's own floats would lose the scene this far away.
with open("two files.gltf") as file:
    far = json.load(file)
far["nodes"][far["scenes"][0]["nodes"][0]].update(scale=[0.01] * 3, translation=[1e6, 0, -3e6])
with open("far.gltf", "w") as file:
    json.dump(far, file)
