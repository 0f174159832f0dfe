package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// logicFactors gives the blend factors, of source and destination, for each logic operation that leaves two zeros zero.
// They are exact wherever one of the two is all zeros or all ones, as when a white line is drawn by exclusive or.
var logicFactors = [...][2]vk.BlendFactor{
	vk.LogicOpClear:       {vk.BlendFactorZero, vk.BlendFactorZero},
	vk.LogicOpAnd:         {vk.BlendFactorDstColor, vk.BlendFactorZero},
	vk.LogicOpAndReverse:  {vk.BlendFactorOneMinusDstColor, vk.BlendFactorZero},
	vk.LogicOpCopy:        {vk.BlendFactorOne, vk.BlendFactorZero},
	vk.LogicOpAndInverted: {vk.BlendFactorZero, vk.BlendFactorOneMinusSrcColor},
	vk.LogicOpNoOp:        {vk.BlendFactorZero, vk.BlendFactorOne},
	vk.LogicOpXor:         {vk.BlendFactorOneMinusDstColor, vk.BlendFactorOneMinusSrcColor},
	vk.LogicOpOr:          {vk.BlendFactorOne, vk.BlendFactorOneMinusSrcColor},
}

// target gives the blending of one target, which may stand in for a logic operation.
func (b *Blend) target(index int, f Format, hasLogic bool) TargetBlend {
	t := b.Targets[index]
	if !b.Logic {
		return t
	}
	if hasLogic || int(b.LogicOp) >= len(logicFactors) || f.Numeric() != Unorm {
		return TargetBlend{Write: t.Write}
	}
	src, dst := BlendFactor(logicFactors[b.LogicOp][0]), BlendFactor(logicFactors[b.LogicOp][1])
	return TargetBlend{Enable: true, SrcColor: src, DstColor: dst, SrcAlpha: src, DstAlpha: dst, Write: t.Write}
}

// effectiveBlend drops from the blend state all that cannot matter or the device cannot do.
func (e *Encoder) effectiveBlend() Blend {
	d, wanted, formats := e.device, &e.state.blend, &e.pass.formats
	b := Blend{Constant: wanted.Constant}
	if wanted.Logic && d.features.LogicOp {
		b.Logic, b.LogicOp = true, wanted.LogicOp
	}
	for i, f := range formats.colors[:formats.colorCount] {
		switch t := wanted.target(i, f, d.features.LogicOp); {
		case i > 0 && !d.features.IndependentBlend:
			b.Targets[i] = b.Targets[0]
		case !e.state.program.stages.has(Fragment), f == NoFormat && d.features.IndependentBlend:
		case t.Enable && d.Supports(f, UsageBlended):
			b.Targets[i] = t
		default:
			b.Targets[i].Write = t.Write
		}
	}
	return b
}

func (t TargetBlend) equation() vk.ColorBlendEquationEXT {
	return vk.ColorBlendEquationEXT{
		SrcColorBlendFactor: vk.BlendFactor(t.SrcColor), DstColorBlendFactor: vk.BlendFactor(t.DstColor), ColorBlendOp: vk.BlendOp(t.ColorOp),
		SrcAlphaBlendFactor: vk.BlendFactor(t.SrcAlpha), DstAlphaBlendFactor: vk.BlendFactor(t.DstAlpha), AlphaBlendOp: vk.BlendOp(t.AlphaOp),
	}
}

func (e *Encoder) sendBlend(all bool) {
	b, sent := e.effectiveBlend(), &e.sent.blend
	if update(&sent.Constant, b.Constant) || all {
		e.vk.CmdSetBlendConstants(e.commands(), &b.Constant)
	}
	if !e.device.fast.dynamicBlend {
		return
	}
	all = update(&e.sent.blendCount, e.pass.formats.colorCount) || all
	if update(&sent.Logic, b.Logic) || all {
		e.vk.CmdSetLogicOpEnableEXT(e.commands(), vk.BoolOf(b.Logic))
	}
	if update(&sent.LogicOp, b.LogicOp) || all {
		e.vk.CmdSetLogicOpEXT(e.commands(), vk.LogicOp(b.LogicOp))
	}
	count := max(e.pass.formats.colorCount, 1)
	if sent.Targets == b.Targets && !all {
		return
	}
	var (
		enables   [MaxColorTargets]vk.Bool
		equations [MaxColorTargets]vk.ColorBlendEquationEXT
		masks     [MaxColorTargets]vk.ColorComponentFlags
	)
	newMasks := all
	for i, t := range b.Targets[:count] {
		enables[i], equations[i], masks[i] = vk.BoolOf(t.Enable), t.equation(), vk.ColorComponentFlags(t.Write)
		newMasks = newMasks || t.Write != sent.Targets[i].Write
	}
	sent.Targets = b.Targets
	e.vk.CmdSetColorBlendEnableEXT(e.commands(), 0, uint32(count), &enables[0])
	e.vk.CmdSetColorBlendEquationEXT(e.commands(), 0, uint32(count), &equations[0])
	if newMasks {
		e.vk.CmdSetColorWriteMaskEXT(e.commands(), 0, uint32(count), &masks[0])
	}
}
