#version 120
attribute int whole; // ERROR requires GLSL 1.30
subroutine void T(); // ERROR requires GLSL 4.00 or GL_ARB_shader_subroutine
