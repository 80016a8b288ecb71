package project

// Holder lets a public type carry a project without showing it. The type embeds a Holder under an
// unexported name, and the packages of this module, which alone can call [Of], get the project back.
type Holder struct{ project *Project }

// Hold returns a holder of p.
func Hold(p *Project) Holder { return Holder{p} }

func (h Holder) held() *Project { return h.project }

// Of returns the project of a value that embeds a [Holder], such as an engine.Engine.
func Of(holder interface{ held() *Project }) *Project { return holder.held() }
